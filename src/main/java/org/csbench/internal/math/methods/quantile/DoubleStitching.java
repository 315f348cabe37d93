package org.csbench.internal.math.methods.quantile;

import com.google.auto.service.AutoService;
import org.csbench.Side;
import org.csbench.internal.math.engine.quantile.OrderStatistics;
import org.csbench.internal.math.engine.quantile.Radii;
import org.csbench.internal.math.methods.Listed;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.internal.math.numerics.Exponential;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.numerics.Stitching;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;

/**
 * Howard and Ramdas's (2022) bound for all p at once that is narrower in the tails: u = g(p)/t and l = g(1−p)/t, with
 * g(p) = ½√(T·r(1−r)/50) + √(k₁²·r(1−r)·Tℓ + c²) + c. Here T = max(t, 100); r = p if p ≥ ½, and else
 * min(½, logistic(logit p + √(200/T))); ℓ = 1.4·log((√(T/100)·|logit p| + 1)·log(T/50)) + log(2ζ(2ζ+1)/(δ·(log 2)^1.4));
 * and c = k₂ℓ(1−2p)/3.
 */
@AutoService(QuantileMethod.class)
public final class DoubleStitching extends Listed<Arguments> implements QuantileMethod {
    private static final double FIRST_EPOCH = 100;

    public DoubleStitching() {
        super(
                "double-stitching",
                Parameter.none(),
                MethodInfo.of(
                                "Double stitching",
                                "for all quantiles at once, and narrower in the tails",
                                Cost.constant(80))
                        .withResolution("exact")
                        .with(Feature.EVERY_QUANTILE));
    }

    @Override
    public Estimator start(Arguments arguments, Settings settings, double p) {
        return new OrderStatistics(new Boundary(p, settings.delta()), p, Side.BOTH);
    }

    private static final class Boundary extends Radii {
        private final boolean high;

        /** The lesser of p and 1 − p. Only the radius towards the median moves its r. */
        private final double tail;

        private final double logit;
        private final double constant;

        Boundary(double p, double delta) {
            super(p);
            high = p >= 0.5;
            tail = Math.min(p, 1 - p);
            logit = -Logs.logit(tail);
            constant = Math.log(2 * Stitching.ZETA * (2 * Stitching.ZETA + 1))
                    - Math.log(delta)
                    - Stitching.EXPONENT * Math.log(Logs.LOG_2);
        }

        @Override
        public void advance(long t) {
            double time = Math.max((double) t, FIRST_EPOCH);
            double root = Math.sqrt(time / FIRST_EPOCH);
            double level =
                    Stitching.EXPONENT * Logarithm.of((root * logit + 1) * Logarithm.of(time * (2 / FIRST_EPOCH)))
                            + constant;
            double skew = Stitching.K2 / 3 * level * (1 - 2 * tail);
            double odds = Exponential.of(Math.min(0, Math.sqrt(2) / root - logit));
            double inwards = radius(time * odds / ((1 + odds) * (1 + odds)), level, skew);
            double outwards = radius(time * tail * (1 - tail), level, -skew);
            set(t, high ? inwards : outwards, high ? outwards : inwards);
        }

        private static double radius(double variance, double level, double skew) {
            return Math.sqrt(variance * (0.5 / FIRST_EPOCH))
                    + Math.sqrt(Stitching.K1 * Stitching.K1 * variance * level + skew * skew)
                    + skew;
        }
    }
}

package org.csbench.internal.math.methods.quantile;

import com.google.auto.service.AutoService;
import java.util.function.DoubleUnaryOperator;
import org.csbench.Side;
import org.csbench.internal.math.engine.quantile.OrderStatistics;
import org.csbench.internal.math.engine.quantile.Radii;
import org.csbench.internal.math.engine.quantile.Ranks;
import org.csbench.internal.math.methods.Listed;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.internal.math.numerics.GoldenSection;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Howard and Ramdas's (2022) bound on the whole distribution function, so for all p at once:
 * l = u = 0.85·√((log(1 + log t) + C)/t). C solves min_η 4·exp(−γ²C)·(1 + 1/((γ² − 1)·log η)) = δ, over the η > 1 at
 * which γ = √(2/η)·(0.85 − √(2(η−1)/C)) is above 1.
 */
@AutoService(QuantileMethod.class)
public final class IteratedLogarithm extends Listed<Arguments> implements QuantileMethod {
    private static final double SCALE = 0.85;
    private static final int GOLDEN_STEPS = 40;
    private static final int MOST_EVALUATIONS = 200;

    public IteratedLogarithm() {
        super(
                "lil",
                Parameter.none(),
                MethodInfo.of("LIL", "one band for all quantiles at once", Cost.constant(40))
                        .withResolution("exact")
                        .with(Feature.EVERY_QUANTILE));
    }

    @Override
    public Estimator start(Arguments arguments, Settings settings, double p) {
        double logDelta = Math.log(settings.delta());
        double constant =
                new BrentSolver(1e-12).solve(MOST_EVALUATIONS, c -> logChance(c) - logDelta, 1, 10 - 2 * logDelta);
        Ranks ranks = new Radii(p) {
            @Override
            public void advance(long t) {
                double radius = SCALE * Math.sqrt(t * (Logarithm.of(1 + Logarithm.of((double) t)) + constant));
                set(t, radius, radius);
            }
        };
        return new OrderStatistics(ranks, p, Side.BOTH);
    }

    /** The logarithm of the least bound on the chance of a miss. γ falls with η, and is under 1 by η = 2·0.85². */
    private static double logChance(double constant) {
        DoubleUnaryOperator safety = eta -> {
            double gamma = Math.sqrt(2 / eta) * (SCALE - Math.sqrt(2 * (eta - 1) / constant));
            return gamma > 1
                    ? gamma * gamma * constant - Math.log(4 + 4 / ((gamma * gamma - 1) * Math.log(eta)))
                    : Double.NEGATIVE_INFINITY;
        };
        GoldenSection search = new GoldenSection(safety, 1, 1.001, 2 * SCALE * SCALE);
        for (int step = 0; step < GOLDEN_STEPS; step++) {
            search.narrow();
        }
        return -search.value;
    }
}

package org.csbench.internal.math.methods.quantile;

import com.google.auto.service.AutoService;
import org.csbench.Side;
import org.csbench.internal.math.engine.quantile.OrderStatistics;
import org.csbench.internal.math.engine.quantile.Ranks;
import org.csbench.internal.math.methods.Listed;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The beta-binomial mixture of Howard and Ramdas (2022), "Sequential estimation of quantiles with applications to A/B
 * testing and best-arm identification". It accepts the counts k at which
 * W(t,k) = Beta(k + κp, t − k + κ(1−p)) / (Beta(κp, κ(1−p))·p^k·(1−p)^(t−k)) is below 1/δ, where
 * κ = max(T/(L + log(1+L)) − 1, 0.001) and L = 2 log(1/δ) make it tightest near step T.
 */
@AutoService(QuantileMethod.class)
public final class BetaBinomial extends Listed<Integer> implements QuantileMethod {
    static final Parameter<Integer> TUNED_STEP = Parameter.whole("T", 300, 1, Integer.MAX_VALUE);

    public BetaBinomial() {
        super(
                "beta-binomial",
                TUNED_STEP,
                MethodInfo.of(
                                "Beta-binomial",
                                "a mixture over the count below; beta-binomial:T tunes it to step T",
                                Cost.constant(40))
                        .withResolution("exact"));
    }

    /** κ. */
    static double concentration(int tunedStep, Settings settings) {
        double level = -2 * Math.log(settings.delta());
        return Math.max(tunedStep / (level + Math.log1p(level)) - 1, 0.001);
    }

    @Override
    public Estimator start(Arguments arguments, Settings settings, double p) {
        double kappa = concentration(parameter(arguments), settings);
        return new OrderStatistics(
                new Counts(new Edge(p, 1 - p, kappa, settings.delta()), new Edge(1 - p, p, kappa, settings.delta())),
                p,
                Side.BOTH);
    }

    /** The greatest count below is t less the least count above. */
    private record Counts(Edge below, Edge above) implements Ranks {
        @Override
        public void advance(long t) {
            below.advance();
            above.advance();
        }

        @Override
        public long least() {
            return (long) below.count;
        }

        @Override
        public long greatest() {
            return (long) (above.steps - above.count);
        }

        @Override
        public void exchange(State state) {
            below.exchange(state.within("below"));
            above.exchange(state.within("above"));
        }
    }

    /** The least count that is accepted. It never falls, so W is carried along it by the ratios of Beta functions. */
    private static final class Edge {
        /** More than the relative error that the products of one step add to W. It is allowed for, outwards. */
        private static final double ROUNDING = 2e-15;

        private final double p;
        private final double q;
        private final double kappa;
        private double steps;
        private double count;

        /** δ·W, at the step and the count. */
        private double evidence;

        Edge(double p, double q, double kappa, double delta) {
            this.p = p;
            this.q = q;
            this.kappa = kappa;
            evidence = delta;
        }

        void advance() {
            evidence *= (steps - count + kappa * q) / ((steps + kappa) * q);
            steps++;
            while (evidence >= 1 + ROUNDING * steps && count < steps && Double.isFinite(evidence)) {
                evidence *= (count + kappa * p) * q / ((steps - count - 1 + kappa * q) * p);
                count++;
            }
        }

        void exchange(State state) {
            steps = state.number("steps", steps);
            count = state.number("count", count);
            evidence = state.number("evidence", evidence);
        }
    }
}

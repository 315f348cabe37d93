package org.csbench.internal.math.methods.quantile;

import com.google.auto.service.AutoService;
import org.csbench.Side;
import org.csbench.internal.math.engine.quantile.Bursts;
import org.csbench.internal.math.engine.quantile.RankedSample;
import org.csbench.internal.math.engine.quantile.SampleQuantile;
import org.csbench.internal.math.methods.Listed;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * {@link BetaBinomial}'s counts at this step alone. Where rows depend on one another, the counts are first divided by their
 * autocorrelation time. That only ever widens an interval, so the guarantee on independent rows stands. One side is
 * that end of the two.
 */
@AutoService(QuantileMethod.class)
public final class PresentBetaBinomial extends Listed<Integer> implements QuantileMethod {
    public PresentBetaBinomial() {
        super(
                "beta-binomial-now",
                BetaBinomial.TUNED_STEP,
                MethodInfo.of(
                                "Beta-binomial-now",
                                "the default: not intersected, and wider where rows come in bursts",
                                Cost.constant(3000))
                        .with(Feature.ONE_SIDED)
                        .withResolution("exact, or outwards past 16,384 values"));
    }

    @Override
    protected boolean isIntersected() {
        return false;
    }

    @Override
    public Estimator start(Arguments arguments, Settings settings, double p) {
        return new Run(p, BetaBinomial.concentration(parameter(arguments), settings), settings);
    }

    private static final class Run implements SampleQuantile {
        private final double p;
        private final Side side;
        private final RankedSample sample;
        private final Bursts bursts;
        private final Edge below;
        private final Edge above;

        Run(double p, double kappa, Settings settings) {
            side = settings.side();
            double threshold = -Math.log(settings.delta());
            this.p = p;
            sample = new RankedSample(p);
            bursts = new Bursts(sample, p);
            below = new Edge(p, kappa, threshold);
            above = new Edge(1 - p, kappa, threshold);
        }

        @Override
        public void observe(double y) {
            sample.add(y);
            bursts.observe(y);
        }

        @Override
        public long count() {
            return sample.count();
        }

        @Override
        public double estimate() {
            return count() == 0 ? Double.NaN : sample.above(SampleQuantile.rank(count(), p));
        }

        @Override
        public double independentRows() {
            return (double) count() / bursts.time();
        }

        @Override
        public double lower() {
            return side == Side.UPPER
                    ? Double.NEGATIVE_INFINITY
                    : sample.below((double) below.least(count(), bursts.time()));
        }

        /** The greatest count below is t less the least count above. */
        @Override
        public double upper() {
            return side == Side.LOWER
                    ? Double.POSITIVE_INFINITY
                    : sample.above((double) (count() - above.least(count(), bursts.time()) + 1));
        }

        @Override
        public void exchange(State state) {
            sample.exchange(state.within("sample"));
            bursts.exchange(state.within("bursts"));
        }
    }

    /** The least count that is accepted. */
    private static final class Edge {
        /** More than the error of a log wealth. It is allowed for, outwards. */
        private static final double ROUNDING = 1e-9;

        private final double p;
        private final double kappa;
        private final double rejectedAt;
        private long last;

        Edge(double p, double kappa, double threshold) {
            this.p = p;
            this.kappa = kappa;
            rejectedAt = threshold + ROUNDING + Logs.betaOverPowers(kappa * p, kappa * (1 - p), p);
        }

        /** By bisection, which first tries the counts about the last answer. */
        long least(long t, double time) {
            long rejected = -1;
            long accepted = Math.round((double) t * p);
            while (accepted - rejected > 1) {
                long near = Math.max(rejected + 1, Math.min(accepted - 1, last));
                long count = Math.abs(near - last) <= 1 ? near : (rejected + accepted) / 2;
                double logWealth = Logs.betaOverPowers(
                        (double) count / time + kappa * p, (double) (t - count) / time + kappa * (1 - p), p);
                rejected = logWealth >= rejectedAt ? count : rejected;
                accepted = logWealth >= rejectedAt ? accepted : count;
            }
            last = accepted;
            return accepted;
        }
    }
}

package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.hindsight.Regret;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.engine.lowerbound.GrowthBound;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.Moments;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;
import org.csbench.spi.State;

/**
 * PRECiSE-A-CO96 of Orabona and Jun: log W = t·max(F, KL(μ̂‖m)) − log(√π Γ(t+1)/Γ(t+½)), where F bounds the best growth
 * by the mean and variance alone. With an order N, as Ryu and Bhatt suggest, t·F is the greatest of their lower bound
 * from 2N moments, of which that is the case N = 1.
 *
 * <p>Constant time and memory.
 *
 * <p>The paper is "Tight Concentrations and Confidence Sequences from the Regret of Universal Portfolio".
 */
@AutoService(Method.class)
public final class PreciseApproximateCo96 extends BuiltIn {
    public PreciseApproximateCo96() {
        super(
                "precise-a-co96",
                Parameter.whole("N", 1, 1, LowerBoundPortfolio.GREATEST_ORDER),
                (order, words) -> labelled(
                        gambler(
                                "PRECiSE-A-CO96",
                                "PRECiSE-CO96 from the mean and variance; precise-a-co96:N uses 2N moments",
                                order == 1 ? new Cost(25, 0, 800) : new Cost(250 + 50.0 * order, 0, 2000)),
                        words),
                (order, settings) -> order == 1 ? new Run() : new HigherOrder(2 * order));
    }

    private static double divergence(Tally tally, double m) {
        double t = tally.count();
        return Logs.xLogRatio(tally.sum(), t * m) + Logs.xLogRatio(tally.complement(), t * (1 - m));
    }

    /** Keeps the moments that a bound is made from. */
    private abstract static class MomentWealth extends SumWealth {
        final Moments moments;
        final double[] sums;

        MomentWealth(int order) {
            moments = new Moments(order);
            sums = new double[order + 1];
        }

        @Override
        public final void observe(double y) {
            super.observe(y);
            moments.add(y);
        }

        @Override
        public final void exchange(State state) {
            super.exchange(state);
            moments.exchange(state.within("moments"));
        }
    }

    private static final class HigherOrder extends MomentWealth {
        private final GrowthBound bound;

        HigherOrder(int order) {
            super(order);
            bound = new GrowthBound(order);
        }

        @Override
        public double logWealth(double m) {
            double unit = moments.about(m, sums);
            bound.set(sums, sums[1] > 0 ? -unit / m : unit / (1 - m));
            return Math.max(bound.greatest(), divergence(tally, m)) - Regret.greatest((double) tally.count());
        }

        /** No skip is proved for a higher order, so every step is tested. */
        @Override
        void allow(double m, double gap, Allowance allowance) {}
    }

    private static final class Run extends MomentWealth {
        private double unit;
        private double odds;
        private double fromVariance;
        private double fromDivergence;

        Run() {
            super(2);
        }

        @Override
        public double logWealth(double m) {
            double t = tally.count();
            unit = moments.about(m, sums);
            // With r = A/B, the definition's F = Aλ + B(log(1−λ) + λ) is B(r − log(1+r)).
            boolean spread = sums[2] > 0;
            odds = spread ? Math.abs(sums[1]) / sums[2] * ((sums[1] > 0 ? m : 1 - m) / unit) : 0;
            double shape = odds < 1e-4 ? 0.5 - odds * (1.0 / 3 - odds / 4) : (1 - Logs.log1p(odds) / odds) / odds;
            fromVariance = spread ? sums[1] * sums[1] / sums[2] * shape : 0;
            fromDivergence = divergence(tally, m);
            return Math.max(fromVariance, fromDivergence) - Regret.greatest(t);
        }

        /** The regret and the sum of squares only grow, and both terms are convex in Σ(y−m) with bounded curvature. */
        @Override
        void allow(double m, double gap, Allowance allowance) {
            double squares = sums[2] * unit * unit;
            double excess = sums[1] * unit;
            double ones = tally.sum();
            double zeros = tally.complement();
            if (squares > 0 && ones > 0 && zeros > 0) {
                double ceiling = gap + Math.max(fromVariance, fromDivergence);
                allowance.setQuadratic(excess / (squares * (1 + odds)), 0.5 / squares, ceiling - fromVariance);
                allowance.limitQuadratic(
                        Math.log(ones / zeros) - Logs.logit(m), 1 / ones + 1 / zeros, ceiling - fromDivergence);
                allowance.limit(Math.min(Math.abs(excess), Math.min(ones, zeros) / 2));
            }
        }
    }
}

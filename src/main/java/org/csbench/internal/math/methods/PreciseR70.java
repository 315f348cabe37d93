package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.spi.Method;
import org.csbench.spi.State;

/**
 * PRECiSE-R70, from Orabona and Jun's "Tight Concentrations and Confidence Sequences from the Regret of Universal
 * Portfolio": a lower bound on the wealth of a mixture of constant bets in [−1,1], under Robbins's prior.
 *
 * <p>Let λ be the best such bet in hindsight against the mean m, ℓ = |λ| its size and G its log wealth. The bound is
 * e^G, times the prior's density at λ, times the width of the peak about λ. The density is log(1 + log 6.6) / (2ℓ h
 * log²h), with h = 1 + log(6.6/ℓ). The width is the greater of two lower bounds, each written here as a share of ℓ.
 */
@AutoService(Method.class)
public final class PreciseR70 extends BuiltIn {
    public PreciseR70() {
        super(
                "precise-r70",
                HindsightWealth::isLiteral,
                HindsightWealth.describe("PRECiSE-R70", "best bet in hindsight under Robbins's prior"),
                (literal, settings) -> new Run(literal));
    }

    private static final class Run extends HindsightWealth {
        private static final double PRIOR_SCALE = 6.6;
        private static final double PRIOR_WEIGHT = Math.log(1 + Math.log(PRIOR_SCALE)) / 2;

        private double least = 1;
        private double greatest;

        /** G, and the log of the peak's share, at the m last evaluated. */
        private double growth;

        private double logShare;

        Run(boolean literal) {
            super(literal);
        }

        @Override
        public void observe(double y) {
            super.observe(y);
            least = y < least ? y : least;
            greatest = y > greatest ? y : greatest;
        }

        @Override
        public double logWealth(double m) {
            double bet = best.solve(m, 1, 1);
            double size = Math.min(1, Math.abs(bet));
            growth = best.growth();
            if (size == 0) {
                return Double.NEGATIVE_INFINITY;
            }
            logShare = Math.log(size < 1 ? Math.max(shareUnderChord(), shareUnderParabola(bet, m)) : shareUnderChord());
            double h = 1 + Math.log(PRIOR_SCALE / size);
            double logH = Math.log(h);
            return growth + logShare + Math.log(PRIOR_WEIGHT / (h * logH * logH));
        }

        /** The log wealth is concave, so between 0 and λ it is above its chord, which integrates to (1 − e^−G)/G. */
        private double shareUnderChord() {
            return growth < 1e-5 ? 1 - growth / 2 : (1 - Math.exp(-growth)) / growth;
        }

        /**
         * At a distance d below an inner optimum, the log wealth has fallen by at most (d/s)²/2. The spread s is the
         * bet's worst payoff so far over √Σ(y−m)², and the bound takes d = min(ℓ, s).
         */
        private double shareUnderParabola(double bet, double m) {
            double worstPayoff = 1 + Math.min(0, bet * ((bet > 0 ? least : greatest) - m));
            double spread = worstPayoff / best.rootSquares;
            double distance = Math.min(Math.abs(bet), spread);
            return distance / Math.abs(bet) * Math.exp(-(distance / spread) * (distance / spread) / 2);
        }

        /**
         * Says how far Σ(y−m) may move before m need be tested again. The parabola at d = ℓ gives G ≤ (ℓ/s)²/2, so once
         * G > 1 its share is at most e^−½/√(2G), whatever data come. The prior's part grows no faster than log ℓ, and ℓ
         * by at most twice the move over the log wealth's curvature.
         */
        @Override
        void allowForBest(double gap, Allowance allowance) {
            if (growth > 1) {
                double logCeiling = Math.log(Math.max(shareUnderChord(), Math.exp(-0.5) / Math.sqrt(2 * growth)));
                best.allow(gap - (logCeiling - logShare), 2 / (best.curvature() * Math.abs(best.bet())), allowance);
            }
        }

        @Override
        public void exchange(State state) {
            super.exchange(state);
            least = state.number("least", least);
            greatest = state.number("greatest", greatest);
        }
    }
}

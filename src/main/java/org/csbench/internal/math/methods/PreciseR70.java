package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.spi.Method;
import org.csbench.spi.State;

/**
 * PRECiSE-R70 of Orabona and Jun: a lower bound on the mixture over λ in [−1,1] with Robbins's iterated-logarithm
 * prior. With ℓ = |λ*|, W = max(ℓ(e^G − 1)/G, D·exp(G − D²V/(2c²))) · log(1 + log 6.6) / (2ℓ h log²h).
 *
 * <p>Constant time and bounded memory on a sketch.
 *
 * <p>The paper is "Tight Concentrations and Confidence Sequences from the Regret of Universal Portfolio".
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
        private double growth;
        private double logFactor;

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
            // Both terms of the maximum are taken relative to ℓ·e^G.
            double factor = firstFactor();
            if (size < 1) {
                double worstPayoff = 1 + Math.min(0, bet * ((bet > 0 ? least : greatest) - m));
                double spread = worstPayoff / best.rootSquares;
                double d = Math.min(size, spread);
                factor = Math.max(factor, d / size * Math.exp(-(d / spread) * (d / spread) / 2));
            }
            logFactor = Math.log(factor);
            double h = 1 + Math.log(PRIOR_SCALE / size);
            double logH = Math.log(h);
            return growth + logFactor + Math.log(PRIOR_WEIGHT / (h * logH * logH));
        }

        private double firstFactor() {
            return growth < 1e-5 ? 1 - growth / 2 : (1 - Math.exp(-growth)) / growth;
        }

        /**
         * At an inner optimum G ≤ ℓ²V/(2c²), so the second factor is at most e^−½/√(2G) whatever data come. The prior's
         * log grows no faster than log ℓ, and ℓ by at most 2|D|/H.
         */
        @Override
        void allowForBest(double gap, Allowance allowance) {
            if (growth > 1) {
                double logCeiling = Math.log(Math.max(firstFactor(), Math.exp(-0.5) / Math.sqrt(2 * growth)));
                best.allow(gap - (logCeiling - logFactor), 2 / (best.curvature() * Math.abs(best.bet())), allowance);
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

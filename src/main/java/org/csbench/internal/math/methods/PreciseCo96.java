package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.hindsight.Regret;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.spi.Method;

/**
 * PRECiSE-CO96 of Orabona and Jun: log W = max_λ Σ log(1 + λ(y−m)) − max(R(k₁), R(k₂)), with the regret R of Cover and
 * Ordentlich taken at the counts nearest to the best bet and to the sample mean.
 *
 * <p>Constant time and bounded memory on a sketch.
 *
 * <p>The paper is "Tight Concentrations and Confidence Sequences from the Regret of Universal Portfolio".
 */
@AutoService(Method.class)
public final class PreciseCo96 extends BuiltIn {
    public PreciseCo96() {
        super(
                "precise-co96",
                HindsightWealth::isLiteral,
                HindsightWealth.describe("PRECiSE-CO96", "best bet in hindsight less UP's regret"),
                (literal, settings) -> new Run(literal));
    }

    private static final class Run extends HindsightWealth {
        private double regret;

        Run(boolean literal) {
            super(literal);
        }

        @Override
        public double logWealth(double m) {
            double t = tally.count();
            double s = tally.sum();
            boolean upward = best.solve(m, 1, Double.POSITIVE_INFINITY) > 0;
            double onOne = upward ? m + best.share() * (1 - m) : m * (1 - best.share());
            regret = upward
                    ? Math.max(regretAt(Math.floor(t * onOne + 0.5)), regretAt(Math.ceil(s - 0.5)))
                    : Math.max(regretAt(Math.ceil(t * onOne - 0.5)), regretAt(Math.floor(s + 0.5)));
            return best.growth() - regret;
        }

        private double regretAt(double count) {
            double t = tally.count();
            double ones = Math.max(0, Math.min(t, count));
            return Regret.of(ones, t - ones);
        }

        @Override
        void allowForBest(double gap, Allowance allowance) {
            best.allow(gap - (regret - Regret.floor((double) tally.count())), 0, allowance);
        }
    }
}

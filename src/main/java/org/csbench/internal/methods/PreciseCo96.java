package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.engine.inversion.Allowance;
import org.csbench.spi.Arguments;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * PRECiSE-CO96 of Orabona and Jun: log W = max_λ Σ log(1 + λ(y−m)) − max(R(k₁), R(k₂)), with the regret R of Cover and
 * Ordentlich taken at the counts nearest to the best bet and to the sample mean.
 *
 * <p>Constant time and bounded memory on a sketch.
 */
@AutoService(Method.class)
public final class PreciseCo96 implements Method {
    @Override
    public String name() {
        return "precise-co96";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        return HindsightWealth.describe(name(), "PRECiSE-CO96", "best bet in hindsight less UP's regret", arguments);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new Run(arguments);
    }

    private static final class Run extends HindsightWealth {
        private double regret;

        Run(Arguments arguments) {
            super(arguments);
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

package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.hindsight.Regret;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;

/**
 * The outer bound on HR (Ryu and Bhatt, Corollary 10): μ̂ ± √(g/2), with t·g = log(1/δ) − t·h(μ̂) − log q_KT(s).
 *
 * <p>It is HR with Pinsker's 2(μ̂−m)² in place of the divergence. Constant time and memory.
 */
@AutoService(Method.class)
public final class HorseRaceOuter extends BuiltIn {
    public HorseRaceOuter() {
        super(
                "hr-outer",
                gambler("HR (outer)", "the closed-form outer bound on the horse race", new Cost(20, 0, 1500)),
                settings -> new Run());
    }

    private static final class Run extends SumWealth {
        @Override
        public double logWealth(double m) {
            double t = tally.count();
            double excess = tally.sum() - t * m;
            return t == 0 ? 0 : 2 * excess * excess / t - Regret.of(tally.sum(), tally.complement());
        }

        @Override
        void allow(double m, double gap, Allowance allowance) {
            double t = tally.count();
            double sureGap = gap - (Regret.of(tally.sum(), tally.complement()) - Regret.floor(t));
            if (sureGap > 0) {
                allowance.setQuadratic(4 * (tally.mean() - m), 2 / t, sureGap);
            }
        }
    }
}

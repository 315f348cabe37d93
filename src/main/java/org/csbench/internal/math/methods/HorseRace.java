package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;

/**
 * HR, the two-horse race (Ryu and Bhatt, Theorems 7 and 9): W = m^−s (1−m)^−(t−s) B(s+a, t−s+b) / B(a,b).
 *
 * <p>It equals UP on binary data and is below it otherwise. Constant time and memory.
 */
@AutoService(Method.class)
public final class HorseRace extends BuiltIn {
    public HorseRace() {
        super(
                "hr",
                Parameter.prior(BetaPrior.JEFFREYS),
                gambler("HR", "horse race; hr:A,B sets the Beta prior", new Cost(20, 0, 900)),
                (prior, settings) -> new Run(prior));
    }

    private static final class Run extends SumWealth {
        private final BetaPrior prior;
        private final double logNormaliser;

        Run(BetaPrior prior) {
            this.prior = prior;
            logNormaliser = prior.logNormaliser();
        }

        @Override
        public double logWealth(double m) {
            return Logs.betaOverPowers(tally.sum() + prior.a(), tally.complement() + prior.b(), m)
                    + prior.a() * Math.log(m)
                    + prior.b() * Math.log(1 - m)
                    - logNormaliser;
        }

        /** The weights are Beta(α,β), which is sub-Gaussian with variance at most 1/(4(α+β+1)). */
        @Override
        void allow(double m, double gap, Allowance allowance) {
            double total = tally.count() + prior.a() + prior.b();
            double scale = m * (1 - m);
            double meanBet = ((tally.sum() + prior.a()) / total - m) / scale;
            allowance.setQuadratic(meanBet, 1 / (8 * (total + 1) * scale * scale), gap);
        }
    }
}

package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;

/**
 * CB, coin betting on y − m: W = 2^t B((t+x+1)/2, (t−x+1)/2) / B(½,½), with x = s − tm.
 *
 * <p>The naive baseline of Ryu and Bhatt's experiments. Constant time and memory.
 */
@AutoService(Method.class)
public final class CoinBetting extends BuiltIn {
    public CoinBetting() {
        super("cb", gambler("CB", "coin betting", new Cost(20, 0, 1000)), settings -> new Run());
    }

    private static final class Run extends SumWealth {
        private static final double LOG_2_PI = Math.log(2 * Math.PI);

        @Override
        public double logWealth(double m) {
            double n = tally.count() + 1.0;
            double x = tally.sum() - (n - 1) * m;
            return Logs.betaOverPowers((n + x) / 2, (n - x) / 2, 0.5) - LOG_2_PI;
        }

        /** The bet is 2b − 1, and the Beta weights of b are sub-Gaussian with variance at most 1/(4(t+2)). */
        @Override
        void allow(double m, double gap, Allowance allowance) {
            double t = tally.count();
            allowance.setQuadratic((tally.sum() - t * m) / (t + 1), 1 / (2 * (t + 2)), gap);
        }
    }
}

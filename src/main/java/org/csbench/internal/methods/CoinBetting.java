package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.inversion.Allowance;
import org.csbench.internal.numerics.Logs;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * CB, coin betting on y − m: W = 2^t B((t+x+1)/2, (t−x+1)/2) / B(½,½), with x = s − tm.
 *
 * <p>The paper's naive baseline. Constant time and memory.
 */
@AutoService(Method.class)
public final class CoinBetting implements Method {
    @Override
    public String name() {
        return "cb";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("CB", "coin betting", Cost.constant(20))
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new Run();
    }

    private static final class Run extends SumWealth {
        private static final double LOG_2_PI = Math.log(2 * Math.PI);

        @Override
        public double logWealth(double m) {
            double t = tally.count();
            double x = tally.sum() - t * m;
            return Logs.betaOverPowers((t + x + 1) / 2, (t - x + 1) / 2, 0.5) - LOG_2_PI;
        }

        /** The bet is 2b − 1, and the Beta weights of b are sub-Gaussian with variance at most 1/(4(t+2)). */
        @Override
        void allow(double m, double gap, Allowance allowance) {
            double t = tally.count();
            allowance.setQuadratic((tally.sum() - t * m) / (t + 1), 1 / (2 * (t + 2)), gap);
        }
    }
}

package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.engine.inversion.Allowance;
import org.csbench.internal.numerics.Logs;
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

        /** From here on, and for a small mean gain, the series below are right to 1e-11. */
        private static final int SERIES_FROM = 200;

        private static final double SMALL_GAIN = 0.1;

        @Override
        public double logWealth(double m) {
            double n = tally.count() + 1.0;
            double x = tally.sum() - (n - 1) * m;
            double inverse = 1 / n;
            double r = x * inverse;
            if (n < SERIES_FROM || Math.abs(r) > SMALL_GAIN) {
                return Logs.betaOverPowers((n + x) / 2, (n - x) / 2, 0.5) - LOG_2_PI;
            }
            // An endpoint of CB moves on many steps, so Stirling's series is expanded in r to leave one logarithm.
            double q = r * r;
            double tail = 1.0 / 56 + q * (1.0 / 90 + q * (1.0 / 132 + q * (1.0 / 182)));
            double divergence = q * (0.5 + q * (1.0 / 12 + q * (1.0 / 30 + q * tail)));
            double stretch = 1 / (1 - q);
            double correction = inverse
                    * (stretch * (1.0 / 3)
                            - 1.0 / 12
                            - inverse * inverse * ((1 + 3 * q) * stretch * stretch * stretch * (2.0 / 45) - 1.0 / 360));
            return n * divergence + 0.5 * Math.log(stretch * inverse * (2 / Math.PI)) + correction;
        }

        /** The bet is 2b − 1, and the Beta weights of b are sub-Gaussian with variance at most 1/(4(t+2)). */
        @Override
        void allow(double m, double gap, Allowance allowance) {
            double t = tally.count();
            allowance.setQuadratic((tally.sum() - t * m) / (t + 1), 1 / (2 * (t + 2)), gap);
        }
    }
}

package example;

import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.PolicyEstimator;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.Settings;

/** A policy's value v, by one stake θ on each side. The wealth Π(1 + θwr)/(1 + θv)^t must stay under 2/δ. */
public final class FixedStake implements PolicyMethod {
    private static final double STAKE = 0.05;

    @Override
    public String name() {
        return "fixed-stake";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("Fixed stake", "one bet on the weighted reward", Cost.constant(100));
    }

    @Override
    public PolicyEstimator start(Arguments arguments, Settings settings, double maxWeight) {
        return new PolicyEstimator() {
            private double count;
            private double onReward;
            private double onLoss;

            @Override
            public void observe(double reward, double weight) {
                count++;
                onReward += Math.log1p(STAKE * weight * reward);
                onLoss += Math.log1p(STAKE * weight * (1 - reward));
            }

            private double bound(double logWinnings) {
                return Math.max(0, Math.expm1((logWinnings - Math.log(2 / settings.delta())) / count) / STAKE);
            }

            private boolean isEmpty() {
                return bound(onReward) + bound(onLoss) > 1;
            }

            @Override
            public double lower() {
                return isEmpty() ? Double.NaN : bound(onReward);
            }

            @Override
            public double upper() {
                return isEmpty() ? Double.NaN : 1 - bound(onLoss);
            }
        };
    }
}

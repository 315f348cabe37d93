package org.csbench.internal.math.methods.policy;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.engine.replay.HedgedWealth;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The betting bound of Waudby-Smith, Wu, Ramdas, Karampatziakis and Mineiro (2022), "Anytime-valid off-policy inference
 * for contextual bandits", with no model of the reward: W = Π(1 + λ_t(x_t − m)), where
 * λ_t = min(√(2 log(1/a)/(v_t·t·log(1+t))), 1/(2m)) and v_t = (¼ + Σ_{i<t}(x_i − min(1, x̄_i))²)/t.
 *
 * <p>It is the upward half of the hedged capital with other bets, and keeps the history.
 */
@AutoService(PolicyMethod.class)
public final class ImportanceWeighted extends Mirrored<Arguments> {
    public ImportanceWeighted() {
        super(
                "iw",
                Parameter.none(),
                MethodInfo.of("IW", "plug-in bets on the weighted rewards", new Cost(200, 0, 1000))
                        .with(Feature.HISTORY));
    }

    @Override
    LowerBound side(Arguments none, Settings level, double maxWeight) {
        return new Run(level);
    }

    private static final class Run implements LowerBound {
        private final Tally tally = new Tally();
        private final Rejected rejected;
        private double squares = 0.25;

        Run(Settings level) {
            double threshold = Forecast.threshold(level);
            HedgedWealth.Sizing bets =
                    (forecast, direction, endpoint) -> forecast.plugInBet(threshold, squares / (tally.count() + 1));
            rejected = new Rejected(new HedgedWealth(bets, Forecast.CAUTION, level), level);
        }

        @Override
        public void observe(double reward, double weight) {
            double x = weight * reward;
            rejected.observe(x);
            tally.add(x);
            double residual = x - Math.min(1, tally.mean());
            squares += residual * residual;
        }

        @Override
        public double bound() {
            return rejected.bound();
        }

        @Override
        public void exchange(State state) {
            tally.exchange(state);
            squares = state.number("squares", squares);
            rejected.exchange(state.within("bound"));
        }
    }
}

package org.csbench.internal.math.methods;

import org.csbench.Side;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** One step's bounds (Σλy ∓ (threshold + penalty)) / Σλ of a predictable plug-in method, for an {@link Intersection}. */
abstract class PlugInBounds implements Estimator {
    final Forecast forecast = new Forecast();
    final double threshold;
    private final Side side;
    private double bets;
    private double weighted;
    private double lowerPenalty;
    private double upperPenalty;

    PlugInBounds(Settings settings) {
        threshold = Forecast.threshold(settings);
        side = settings.side();
    }

    static MethodInfo describe(String label, String summary, double nanos) {
        return MethodInfo.of(label, summary, Cost.constant(nanos))
                .withResolution("closed form")
                .with(Feature.NESTED, Feature.ONE_SIDED);
    }

    /** Takes a step with its bet, and what it adds to the penalty of each bound. */
    final void step(double y, double bet, double lowerCost, double upperCost) {
        forecast.observe(y);
        bets += bet;
        weighted += bet * y;
        lowerPenalty += lowerCost;
        upperPenalty += upperCost;
    }

    @Override
    public final double lower() {
        return side == Side.UPPER ? 0 : (weighted - threshold - lowerPenalty) / bets;
    }

    @Override
    public final double upper() {
        return side == Side.LOWER ? 1 : (weighted + threshold + upperPenalty) / bets;
    }

    @Override
    public void exchange(State state) {
        forecast.exchange(state.within("forecast"));
        bets = state.number("bets", bets);
        weighted = state.number("weighted-sum", weighted);
        lowerPenalty = state.number("lower-penalty", lowerPenalty);
        upperPenalty = state.number("upper-penalty", upperPenalty);
    }
}

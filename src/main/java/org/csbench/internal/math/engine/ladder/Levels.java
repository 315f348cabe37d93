package org.csbench.internal.math.engine.ladder;

import java.util.stream.IntStream;
import org.csbench.internal.math.summaries.Spread;
import org.csbench.spi.State;

/** The level j = round(−2 log₂ V) of each step, with V = (1/16 + Σ(y − μ̂)²)/(t+1) from the steps before it. */
final class Levels {
    /** V is at least 1/(16(t+1)), so no stream of under 2^63 steps goes higher. */
    static final int COUNT = 136;

    private static final double PRIOR_SQUARES = 1.0 / 16;

    /** 2^(j/4), which is about 1/σ. */
    private static final double[] SCALES =
            IntStream.range(0, COUNT).mapToDouble(j -> Math.pow(2, j / 4.0)).toArray();

    /** The V at which level j gives way to level j + 1. */
    private static final double[] FLOORS = IntStream.range(0, COUNT)
            .mapToDouble(j -> Math.pow(2, -(j + 0.5) / 2))
            .toArray();

    private final Spread spread = new Spread();

    /** The level of the last step, at first that of V = 1/16. */
    int level = 8;

    static double scale(int level) {
        return SCALES[level];
    }

    /** Gives the level at which this observation is played, and only then takes it in. */
    int next(double y) {
        // V is squares / divisor, with both multiplied by the count.
        double count = spread.count() == 0 ? 1 : spread.count();
        double squares = count * PRIOR_SQUARES + spread.scaledSquares();
        double divisor = count * (spread.count() + 1.0);
        while (squares < FLOORS[level] * divisor) {
            level++;
        }
        while (squares > FLOORS[level - 1] * divisor) {
            level--;
        }
        spread.add(y);
        return level;
    }

    void exchange(State state) {
        spread.exchange(state);
        level = (int) state.whole("level", level);
    }
}

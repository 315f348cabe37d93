package org.csbench.internal.engine.ladder;

import java.util.Arrays;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.spi.State;

/** The last values at one level, which the bold rungs take together, in loops that the JIT vectorises. */
final class Block {
    /** Also, plain sums of this many values lose no digit that matters. */
    static final int LENGTH = 1024;

    /** The factors in a lane. */
    static final int DEPTH = 8;

    private static final int LANES = LENGTH / DEPTH;

    final double[] values = new double[LENGTH];
    int count;

    /** The values as last scaled, and then the lanes. In one array, their vectors are all aligned alike. */
    private final double[] scaled = new double[LENGTH + LANES];

    /** Whether the lanes are quicker than one value at a time. They cost the same however short the block. */
    boolean suitsLanes() {
        return count >= LENGTH / 2;
    }

    /** Sets z, the values as one direction sees them, times the stake of rung 0. */
    void scale(Direction direction, double stake) {
        double base = direction.view(0);
        double sign = direction.sign;
        for (int i = 0; i < LENGTH; i++) {
            scaled[i] = stake * (base + sign * values[i]);
        }
        Arrays.fill(scaled, count, LENGTH, 0);
    }

    /** Takes every z into a numerator's running copy, which must have taken none. */
    void multiply(Numerator numerator, double stake) {
        double[] z = scaled;
        double c = numerator.offset;
        for (int i = 0; i < LANES; i++) {
            z[i + LENGTH] = (c + z[i])
                    * (c + z[i + LANES])
                    * ((c + z[i + 2 * LANES]) * (c + z[i + 3 * LANES]))
                    * ((c + z[i + 4 * LANES])
                            * (c + z[i + 5 * LANES])
                            * ((c + z[i + 6 * LANES]) * (c + z[i + 7 * LANES])));
        }
        // As φ is at most about 4√t, a factor stays under 2^31 for 2^55 steps.
        numerator.multiply(z, LENGTH, c + stake);
    }

    void exchange(State state) {
        count = (int) state.whole("block-length", count);
        state.numbers("block", values, count);
    }
}

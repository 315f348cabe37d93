package org.csbench.internal.problems.laws;

import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The numbers from 0 to size − 1 in a seeded random order, by Fisher and Yates, one at a time. */
public final class Shuffle implements IntSupplier {
    private final LegacyRandom random;
    private final int[] order;
    private int taken;

    public Shuffle(int size, long seed) {
        random = new LegacyRandom(seed);
        order = IntStream.range(0, size).toArray();
    }

    @Override
    public int getAsInt() {
        if (taken == order.length) {
            throw new IllegalStateException("all " + order.length + " values have been drawn");
        }
        int position = taken + random.below(order.length - taken);
        int chosen = order[position];
        order[position] = order[taken++];
        return chosen;
    }
}

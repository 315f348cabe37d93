package org.csbench.internal.engine.ladder;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.spi.State;

/** Takes the block into one direction's bold rungs. */
final class Numerators {
    /** So many products at a time keep the processor busy, as each must wait for its own last step. */
    private static final int ABREAST = 5;

    /** No factor is above 2^40, so this many cannot overflow. */
    private static final int STRIDE = 24;

    private final LadderWealth ladder;
    private final Direction direction;
    private final Numerator[] byRung;

    /** Fills the last group. */
    private final Numerator spare = new Numerator(0);

    /** For each group, counted from the smallest bold rung: how many of the block's values its running copies hold. */
    private final int[] followed;

    Numerators(LadderWealth ladder, Direction direction) {
        this.ladder = ladder;
        this.direction = direction;
        byRung = IntStream.of(ladder.rungs.depths).mapToObj(Numerator::new).toArray(Numerator[]::new);
        followed = new int[byRung.length / ABREAST + 1];
    }

    Numerator get(int rung) {
        return byRung[rung];
    }

    /** Brings the running copies of the bold rungs, from some rung on, up to the present step. */
    void follow(int from) {
        int count = ladder.block.count;
        for (int group = 0, last = ladder.bold - 1; last >= from; group++, last -= ABREAST) {
            int done = followed[group];
            while (done < count) {
                int next = Math.min(count, done + STRIDE);
                multiplyAbreast(last, done, next);
                done = next;
            }
            followed[group] = done;
        }
    }

    private void multiplyAbreast(int last, int from, int to) {
        Numerator a = byRung[last];
        Numerator b = last >= 1 ? byRung[last - 1] : spare;
        Numerator c = last >= 2 ? byRung[last - 2] : spare;
        Numerator d = last >= 3 ? byRung[last - 3] : spare;
        Numerator e = last >= 4 ? byRung[last - 4] : spare;
        double first = a.mantissa;
        double second = b.mantissa;
        double third = c.mantissa;
        double fourth = d.mantissa;
        double fifth = e.mantissa;
        double[] values = ladder.block.values;
        double stake = stake();
        for (int i = from; i < to; i++) {
            double z = stake * direction.view(values[i]);
            first *= a.offset + z;
            second *= b.offset + z;
            third *= c.offset + z;
            fourth *= d.offset + z;
            fifth *= e.offset + z;
        }
        a.keep(first, to - from);
        b.keep(second, to - from);
        c.keep(third, to - from);
        d.keep(fourth, to - from);
        e.keep(fifth, to - from);
    }

    /** The present stake of rung 0. */
    private double stake() {
        return ladder.rungs.unit * ladder.scale;
    }

    /** Takes the whole block, for good. */
    void close() {
        Block block = ladder.block;
        if (block.suitsLanes()) {
            double stake = stake();
            block.scale(direction, stake);
            for (int k = 0; k < ladder.bold; k++) {
                byRung[k].reopen();
                block.multiply(byRung[k], stake);
            }
        } else {
            follow(0);
        }
        for (int k = 0; k < ladder.bold; k++) {
            byRung[k].close();
        }
        Arrays.fill(followed, 0);
    }

    void exchange(State state) {
        double[] starts = exchange(state, "folded", each -> each.start);
        double[] exponents = exchange(state, "exponents", each -> (double) each.closedExponent);
        double[] mantissas = exchange(state, "products", each -> each.closedMantissa);
        for (int k = 0; k < byRung.length; k++) {
            byRung[k].start = starts[k];
            byRung[k].closedExponent = (long) exponents[k];
            byRung[k].closedMantissa = mantissas[k];
            byRung[k].reopen();
        }
        Arrays.fill(followed, 0);
    }

    private double[] exchange(State state, String key, ToDoubleFunction<Numerator> part) {
        return state.numbers(key, Arrays.stream(byRung).mapToDouble(part).toArray(), byRung.length);
    }
}

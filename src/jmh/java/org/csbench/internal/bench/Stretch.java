package org.csbench.internal.bench;

import java.util.List;

/**
 * The steps that one measurement covers.
 *
 * @param whole true for a whole stream of t steps, false for the steps within a tenth of t
 */
record Stretch(int t, boolean whole) {
    /** The name under which a loop of one {@code Math.log} for each observation is measured. */
    static final String FLOOR = "floor";

    static final List<Stretch> AROUND =
            List.of(new Stretch(100, false), new Stretch(10_000, false), new Stretch(1_000_000, false));
    static final List<Stretch> WHOLE = List.of(new Stretch(10_000, true), new Stretch(1_000_000, true));

    /** The longest stream on which the O(t) recursion can be set against its fast form. */
    static final Stretch DUEL = new Stretch(100_000, true);

    int from() {
        return whole ? 0 : t - t / 10;
    }

    int to() {
        return whole ? t : t + t / 10;
    }

    /** An endpoint moves on few steps, so a short stretch needs many streams for a steady mean. */
    int streamsWanted() {
        return t <= 100 ? 50 : t <= 10_000 ? 10 : 3;
    }
}

package org.csbench.internal.bench;

import java.util.List;
import java.util.stream.Stream;
import org.csbench.internal.io.Numbers;

/**
 * The steps that one measurement covers.
 *
 * @param population 0 for sampling with replacement
 * @param whole true for a whole stream of t steps, false for the steps within a tenth of t
 * @param read false if only the last step's interval is read
 */
record Stretch(String distribution, int population, int t, boolean whole, boolean read) {
    static final List<Stretch> AROUND = List.of(usual(100, false), usual(10_000, false), usual(1_000_000, false));
    static final List<Stretch> WHOLE = List.of(usual(10_000, true), usual(1_000_000, true));

    /** The longest stream on which the O(t) recursion can be set against its fast form. */
    static final Stretch DUEL = usual(100_000, true);

    private static final String NEARLY_CONSTANT = "atoms:0.299999,0.3,0.300001";

    /** Streams on which an endpoint moves at most steps. */
    static final List<Stretch> HARD = Stream.of("bernoulli:0.0001", "constant:0", "constant:0.34", NEARLY_CONSTANT)
            .map(name -> new Stretch(name, 0, 1_000_000, true, true))
            .toList();

    static final Stretch UNREAD = new Stretch(StepBenchmark.DISTRIBUTION, 0, 1_000_000, true, false);

    /** Draws without replacement, where no step may be skipped. */
    static final List<Stretch> DRAWN = List.of(
            new Stretch(StepBenchmark.DISTRIBUTION, 100_000, 20_000, true, true),
            new Stretch(StepBenchmark.DISTRIBUTION, 20_000, 20_000, true, true),
            new Stretch("constant:0.34", 20_000, 20_000, true, true));

    private static Stretch usual(int t, boolean whole) {
        return new Stretch(StepBenchmark.DISTRIBUTION, 0, t, whole, true);
    }

    int from() {
        return whole ? 0 : t - t / 10;
    }

    int to() {
        return whole ? t : t + t / 10;
    }

    String title() {
        String name = distribution.equals(NEARLY_CONSTANT) ? "0.3 ± 1e-6" : distribution;
        return population == 0 ? name + (read ? "" : ", unread") : name + ", of " + Numbers.grouped(population);
    }
}

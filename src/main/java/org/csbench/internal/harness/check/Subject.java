package org.csbench.internal.harness.check;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.SequenceBuilder;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/**
 * The method being checked.
 *
 * @param planned whether each check gives it a plan
 * @param share the part of the listed and simulated streams that is run
 */
record Subject(SequenceBuilder builder, MethodInfo info, boolean planned, double share) {
    static Subject of(SequenceBuilder builder, MethodInfo info) {
        return new Subject(builder, info, info.has(Feature.NEEDS_PLAN), 1).seeded(0);
    }

    Subject withPlan() {
        return new Subject(builder, info, true, share);
    }

    /** For a gate that many methods must pass: one that declares a slow start gets a quarter of the streams. */
    Subject inHaste() {
        boolean slow = !info.has(Feature.EXTERNAL) && info.cost().seconds(10) > 1e-4;
        return new Subject(builder, info, planned, slow ? 0.25 : 1);
    }

    /** With the method's own random numbers for one run, unrelated to the stream of that number. */
    Subject seeded(int run) {
        return new Subject(builder.seed(new SplittableRandom(~run).nextLong()), info, planned, share);
    }

    /** Ready for streams of a length. A method that can do without a plan is run past it. */
    Subject forSteps(int length) {
        int plan = info.has(Feature.NEEDS_PLAN) ? length : (length + 1) / 2;
        return planned ? new Subject(builder.plan(plan), info, true, share) : this;
    }

    ConfidenceSequence start(double delta) {
        return builder.delta(delta).build();
    }

    /** What is read before any observation, and after each. */
    <T> List<T> path(double delta, double[] stream, Function<ConfidenceSequence, T> reading) {
        try (ConfidenceSequence sequence = start(delta)) {
            List<T> path = new ArrayList<>(List.of(reading.apply(sequence)));
            for (double y : stream) {
                sequence.observe(y);
                path.add(reading.apply(sequence));
            }
            return path;
        }
    }

    List<Interval> path(double delta, double[] stream) {
        if (!info.has(Feature.WHOLE_STREAM)) {
            return path(delta, stream, ConfidenceSequence::interval);
        }
        List<Interval> path = new ArrayList<>(List.of(new Interval(0, 1)));
        path.addAll(builder.delta(delta).intervals(stream));
        return path;
    }

    /** The longest stream, up to a wanted length, that the declared cost fits into a time. */
    int affordable(int wanted, double seconds) {
        int length = wanted;
        while (length > 1 && info.cost().seconds(length) > seconds) {
            length /= 2;
        }
        return length;
    }

    /**
     * How many of the wanted runs of a length to make. A whole-stream method is held to a time, by the clock, since a
     * call may cost from microseconds to seconds whatever it declares.
     */
    int affordableRuns(int wanted, int length, double seconds) {
        if (!info.has(Feature.WHOLE_STREAM)) {
            return (int) (share * wanted);
        }
        double[] stream = new SplittableRandom(0).doubles(length).toArray();
        long began = System.nanoTime();
        long quickest = Long.MAX_VALUE;
        // The quickest of several calls, which a busy machine changes least.
        for (int call = 0; call < 20 && System.nanoTime() - began < 100_000_000; call++) {
            long called = System.nanoTime();
            forSteps(length).path(0.05, stream);
            quickest = Math.min(quickest, System.nanoTime() - called);
        }
        return (int) Math.min(wanted, seconds * 1e9 / quickest);
    }
}

package org.csbench.internal.harness.check;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.csbench.Interval;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Testbed;
import org.csbench.internal.problems.Toy;
import org.csbench.spi.Feature;

/**
 * The method being checked, on one toy law. Streams are positions on that toy.
 *
 * @param planned whether each check gives it a plan
 * @param share the part of the listed and simulated streams that is run
 */
record Subject(Testbed testbed, Setup setup, Toy toy, boolean planned, double share) {
    static Subject of(Problem problem, String method, Toy toy, double share) {
        Setup setup = problem.catalogue().setup(method, toy.options());
        return new Subject(problem.testbed(), setup, toy, setup.has(Feature.NEEDS_PLAN), share).seeded(0);
    }

    boolean has(Feature feature) {
        return setup.has(feature);
    }

    private Subject with(Options options) {
        return new Subject(testbed, setup.with(options), toy, planned, share);
    }

    Subject withPlan() {
        return new Subject(testbed, setup, toy, true, share);
    }

    Subject at(double delta) {
        return with(setup.options().withDelta(delta));
    }

    /** With the method's own random numbers for one run, unrelated to the stream of that number. */
    Subject seeded(int run) {
        return with(setup.options().withSeed(new SplittableRandom(~run).nextLong()));
    }

    /** Ready for streams of a length. A method that can do without a plan is run past it. */
    Subject forSteps(int length) {
        return planned ? with(setup.options().withPlan(has(Feature.NEEDS_PLAN) ? length : (length + 1) / 2)) : this;
    }

    /** Whether its wealth is against a mean in [0,1]. */
    boolean hasWealth() {
        return has(Feature.WEALTH)
                && setup.estimand().name().equals(Estimand.MEAN)
                && toy.options().range().equals(Options.UNIT);
    }

    /** What is read after each step. */
    <T> List<T> path(double[] stream, Function<RowSequence, T> reading) {
        List<T> path = new ArrayList<>();
        setup.run(toy.rowsAt(stream), sequence -> path.add(reading.apply(sequence)));
        return path;
    }

    List<List<Interval>> answers(double[] stream) {
        return path(stream, Subject::answer);
    }

    static List<Interval> answer(RowSequence sequence) {
        return IntStream.range(0, sequence.targets())
                .mapToObj(sequence::interval)
                .toList();
    }

    /** The longest stream, up to a wanted length, that the declared cost fits into a time. */
    int affordable(int wanted, double seconds) {
        // Reading a region takes a search for each end, which no method declares.
        int length = testbed.hasEndpoints() ? wanted : wanted / 8;
        while (length > 1 && setup.method().info().cost().seconds(length) > seconds) {
            length /= 2;
        }
        return length;
    }

    /**
     * How many of the wanted runs of a length to make. A whole-stream method is held to a time, by the clock, since a
     * call may cost from microseconds to seconds whatever it declares.
     */
    int affordableRuns(int wanted, int length, double seconds) {
        if (!has(Feature.WHOLE_STREAM)) {
            return (int) (share * wanted);
        }
        double[] stream = new SplittableRandom(0).doubles(length).toArray();
        long began = System.nanoTime();
        long quickest = Long.MAX_VALUE;
        // The quickest of several calls, which a busy machine changes least.
        for (int call = 0; call < 20 && System.nanoTime() - began < 100_000_000; call++) {
            long called = System.nanoTime();
            forSteps(length).path(stream, RowSequence::count);
            quickest = Math.min(quickest, System.nanoTime() - called);
        }
        return (int) Math.min(wanted, seconds * 1e9 / quickest);
    }
}

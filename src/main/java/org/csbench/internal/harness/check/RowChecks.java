package org.csbench.internal.harness.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.internal.io.Numbers;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** The checks of a method of any problem, on every short stream of a few small distributions and on one longer stream. */
public final class RowChecks {
    /** So few steps rarely reject anything at a small δ, so a large one is what lets the check fail. */
    private static final double[] DELTAS = {0.05, 0.5};

    private static final double ROUNDING = 1e-7;
    private static final int LONG_STREAM = 400;

    /** A whole-stream method is called once for each stream that is listed, so it gets fewer. */
    private static final int MOST_WHOLE_STREAMS = 256;

    /** Runs a new sequence, and gives its answer after each row: one interval, or several that bound a region. */
    public interface Runner {
        List<List<Interval>> answers(double delta, List<double[]> rows);
    }

    /**
     * A distribution on a few rows, and the method under the settings that it calls for.
     *
     * @param title names both in a finding
     * @param steps how long the listed streams are
     * @param covers whether an answer holds the true target
     */
    public record Toy(
            String title,
            List<double[]> rows,
            List<Double> chances,
            int steps,
            Runner method,
            Predicate<List<Interval>> covers) {

        private List<List<Interval>> answers(double delta, double[] places) {
            return method.answers(
                    delta,
                    DoubleStream.of(places)
                            .mapToObj(place -> rows.get((int) place))
                            .toList());
        }

        /** The numbers of the rows in turn. */
        private double[] shown(double[] places) {
            return DoubleStream.of(places)
                    .flatMap(place -> DoubleStream.of(rows.get((int) place)))
                    .toArray();
        }
    }

    private RowChecks() {}

    /** Reports each finding as it is made, and tells whether none was a fault. */
    public static boolean check(MethodInfo info, List<Toy> toys, Consumer<Finding> report) {
        Map<String, Function<Toy, Finding>> checks = new LinkedHashMap<>();
        checks.put("determinism", RowChecks::determinism);
        checks.put("look-ahead", RowChecks::lookAhead);
        checks.put(
                "nesting",
                toy -> info.has(Feature.NESTED) ? nesting(toy) : Finding.skip("the method does not promise it"));
        checks.put(
                "exact coverage",
                toy -> info.has(Feature.RANDOMISED)
                        ? Finding.skip("the bound need hold only on average over the method's random numbers")
                        : coverage(toy, info.has(Feature.WHOLE_STREAM) ? MOST_WHOLE_STREAMS : Integer.MAX_VALUE));
        if (info.has(Feature.INVALID)) {
            checks.put("guarantee", toy -> Finding.fault("the method declares that it has none"));
        }
        boolean sound = true;
        for (Map.Entry<String, Function<Toy, Finding>> check : checks.entrySet()) {
            try {
                List<Finding> findings = toys.stream().map(check.getValue()).toList();
                Finding worst = findings.stream()
                        .filter(finding -> finding.outcome() == Finding.Outcome.FAIL)
                        .findFirst()
                        .orElse(findings.get(0));
                report.accept(worst.named(check.getKey()));
                sound &= worst.outcome() != Finding.Outcome.FAIL;
            } catch (RuntimeException failure) {
                report.accept(Finding.fault(StreamChecks.threw(failure)).named(check.getKey()));
                return false;
            }
        }
        return sound;
    }

    private static double[] longStream(Toy toy) {
        return new SplittableRandom(0)
                .ints(LONG_STREAM, 0, toy.rows.size())
                .asDoubleStream()
                .toArray();
    }

    private static Finding determinism(Toy toy) {
        return toy.answers(DELTAS[0], longStream(toy)).equals(toy.answers(DELTAS[0], longStream(toy)))
                ? Finding.pass("two runs on one stream agree")
                : Finding.fault(
                        "on " + toy.title
                                + ", two runs on one stream differ; a method that draws random numbers must declare that it is randomised");
    }

    private static Finding lookAhead(Toy toy) {
        double[] stream = longStream(toy);
        int shared = LONG_STREAM / 2 | 1;
        double[] changed = stream.clone();
        Arrays.fill(changed, shared, LONG_STREAM, 0);
        List<List<Interval>> answers = toy.answers(DELTAS[0], stream);
        for (double[] other : List.of(changed, Arrays.copyOf(stream, shared))) {
            List<List<Interval>> others = toy.answers(DELTAS[0], other);
            for (int t = 0; t < shared; t++) {
                if (!all(answers.get(t), others.get(t), LookAhead::same)) {
                    return Finding.fault("on " + toy.title + ", the rows after step " + shared
                            + " change the answer at step " + (t + 1));
                }
            }
        }
        return Finding.pass("changing or dropping later rows left the earlier answers alone");
    }

    private static Finding nesting(Toy toy) {
        double[] stream = longStream(toy);
        List<List<Interval>> answers = toy.answers(DELTAS[1], stream);
        BiPredicate<Interval, Interval> holds = (before, now) ->
                now.isEmpty() || (before.lower() - ROUNDING <= now.lower() && now.upper() <= before.upper() + ROUNDING);
        return IntStream.range(1, LONG_STREAM)
                .filter(t -> !all(answers.get(t - 1), answers.get(t), holds))
                .mapToObj(t -> Finding.fault(
                        "on " + toy.title + ", the answer at step " + (t + 1) + " is not inside the one before",
                        toy.shown(Arrays.copyOf(stream, t + 1))))
                .findFirst()
                .orElse(Finding.pass("each answer lies inside the one before, over " + LONG_STREAM + " steps"));
    }

    private static boolean all(List<Interval> one, List<Interval> other, BiPredicate<Interval, Interval> test) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> test.test(one.get(i), other.get(i)));
    }

    private static Finding coverage(Toy toy, int mostStreams) {
        List<Double> places =
                IntStream.range(0, toy.rows.size()).asDoubleStream().boxed().toList();
        Atoms atoms = new Atoms(places, toy.chances, toy.steps).within(mostStreams);
        for (double delta : DELTAS) {
            StreamTree misses = new StreamTree(atoms, stream -> Stream.concat(
                            Stream.of(0.0),
                            toy.answers(delta, stream).stream().map(answer -> toy.covers.test(answer) ? 0.0 : 1.0))
                    .toList());
            int steps = misses.stepsToExceed(delta + ROUNDING);
            double chance = misses.bestStop(steps);
            if (chance > delta + ROUNDING) {
                return Finding.fault(
                        "on " + toy.title + " the target is excluded by step " + steps + " with probability "
                                + Numbers.brief(chance) + ", above delta " + delta,
                        toy.shown(misses.greatest(steps)));
            }
        }
        return Finding.pass(
                "the chance of a miss is at most delta, over every stream of up to " + atoms.steps() + " steps");
    }
}

package org.csbench.internal.harness.check;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.spi.Feature;

/** The checks that a single stream can fail. */
final class StreamChecks {
    static final String THREW = "the method failed: ";

    private static final int LENGTH = 400;
    private static final double USUAL_DELTA = 0.05;

    /** A region's ends come from a linear program, and vector arithmetic may round a value by its place in the array. */
    static final double ROUNDING = 1e-7;

    /** A fault of the method on a stream, in words. */
    interface Property {
        Optional<String> fault(Subject subject, double[] stream);
    }

    private StreamChecks() {}

    static Finding bounds(Subject subject) {
        return search(subject, ordinary(subject), StreamChecks::outOfBounds, USUAL_DELTA, 0.5);
    }

    static Finding degenerate(Subject subject) {
        int length = subject.affordable(LENGTH, 0.1);
        List<double[]> streams = Stream.<IntToDoubleFunction>of(
                        i -> 0,
                        i -> 1,
                        i -> 0.3,
                        i -> 1e-300,
                        i -> 1e-6 * (i % 3),
                        i -> i % 2,
                        i -> i == length / 2 ? 1 : 0,
                        i -> (double) i / length)
                .map(values -> IntStream.range(0, length).mapToDouble(values).toArray())
                .toList();
        Property sound = (each, stream) -> outOfBounds(each, stream).or(() -> missesConstant(each, stream));
        return search(subject, streams, sound, USUAL_DELTA, 1e-18);
    }

    static Finding nesting(Subject subject) {
        return subject.has(Feature.NESTED)
                ? search(subject, ordinary(subject), StreamChecks::widens, USUAL_DELTA, 0.5)
                : Finding.skip("the method does not promise it");
    }

    /** Any fixed stream is a law whose conditional means are its values, so the target is then its own mean so far. */
    static Finding drift(Subject subject) {
        if (!subject.has(Feature.DRIFT) || subject.has(Feature.RANDOMISED)) {
            return Finding.skip(
                    subject.has(Feature.DRIFT)
                            ? "a fixed stream says nothing of a randomised method"
                            : "the method does not promise it");
        }
        int length = subject.affordable(LENGTH / 2, 0.1);
        List<double[]> jumps = IntStream.of(4, 16, 64)
                .boxed()
                .flatMap(step -> Stream.<IntToDoubleFunction>of(i -> i < step ? 0 : 1, i -> i < step ? 1 : 0))
                .map(values -> IntStream.range(0, length).mapToDouble(values).toArray())
                .toList();
        return search(subject, jumps, StreamChecks::missesOwnMean, USUAL_DELTA, 0.5);
    }

    static Finding determinism(Subject subject) {
        return search(subject, ordinary(subject), StreamChecks::differsOnRepeat, USUAL_DELTA);
    }

    private static List<double[]> ordinary(Subject subject) {
        return ordinary(subject.affordable(LENGTH, 0.1));
    }

    static List<double[]> ordinary(int length) {
        SplittableRandom random = new SplittableRandom(0);
        return Stream.<DoubleUnaryOperator>of(u -> u, u -> u < 0.3 ? 1 : 0, u -> Math.pow(u, 8), u -> 0.8 + u / 20)
                .map(shape -> random.doubles(length).map(shape).toArray())
                .toList();
    }

    /** Tries the streams, which are of one length, and shrinks the first that shows a fault. */
    static Finding search(Subject method, List<double[]> streams, Property property, double... deltas) {
        for (double delta : deltas) {
            Subject subject = method.forSteps(streams.get(0).length).at(delta);
            Function<double[], Optional<String>> fault = stream -> {
                try {
                    return stream.length == 0 ? Optional.empty() : property.fault(subject, stream);
                } catch (RuntimeException failure) {
                    return Optional.of(threw(failure));
                }
            };
            for (double[] stream : streams) {
                Optional<String> found = fault.apply(stream);
                if (found.isPresent()) {
                    double[] smallest =
                            Shrinker.shrink(stream, trial -> fault.apply(trial).isPresent());
                    String settings = (subject.toy().settings() + ", delta " + delta).replaceFirst("^, ", "");
                    return Finding.fault(fault.apply(smallest).orElse(found.get()) + " (" + settings + ")", smallest);
                }
            }
        }
        return Finding.pass(streams.size() * deltas.length + " runs of " + streams.get(0).length + " steps");
    }

    /** Why the method runs on none of some ordinary streams, if it does not. */
    static Optional<String> failureOnAll(Subject subject) {
        String failure = "";
        for (double[] stream : ordinary(10)) {
            try {
                subject.forSteps(stream.length).answers(stream);
                return Optional.empty();
            } catch (RuntimeException thrown) {
                failure = String.valueOf(thrown.getMessage());
            }
        }
        return Optional.of(failure);
    }

    static String threw(RuntimeException failure) {
        return THREW + Objects.requireNonNullElse(failure.getMessage(), "it threw " + failure + " with no message");
    }

    private static Optional<String> outOfBounds(Subject subject, double[] stream) {
        Interval range = subject.toy().options().range();
        Interval possible =
                range.equals(Options.UNIT) ? subject.setup().estimand().possible() : range;
        return subject.answers(stream).stream()
                .flatMap(List::stream)
                .filter(interval -> !(Double.isNaN(interval.lower()) && Double.isNaN(interval.upper())))
                .filter(interval -> interval.isEmpty() || !isInside(interval, possible, 0))
                .findFirst()
                .map(interval ->
                        show(interval) + " is neither within " + show(possible) + " nor empty with both ends NaN");
    }

    /** A constant stream is the only one that its distribution gives, so a method that draws nothing misses surely. */
    private static Optional<String> missesConstant(Subject subject, double[] stream) {
        return subject.has(Feature.RANDOMISED)
                        || DoubleStream.of(stream).distinct().count() != 1
                ? Optional.empty()
                : subject.testbed()
                        .truth(subject.toy().evenOn(stream[0]))
                        .flatMap(truth -> firstMiss(subject, stream, truth::isMissedBy))
                        .map(miss -> miss + " excludes the value of a constant stream");
    }

    private static Optional<String> missesOwnMean(Subject subject, double[] stream) {
        Predicate<RowSequence> misses = answer -> subject.testbed()
                .truth(subject.toy().evenOn(Arrays.copyOf(stream, (int) answer.count())))
                .filter(truth -> truth.isMissedBy(answer))
                .isPresent();
        return firstMiss(subject, stream, misses).map(miss -> miss + " excludes the mean so far of a fixed stream");
    }

    private static Optional<String> firstMiss(Subject subject, double[] stream, Predicate<RowSequence> misses) {
        int step = subject.path(stream, misses::test).indexOf(true);
        return step < 0
                ? Optional.empty()
                : Optional.of(show(subject.answers(stream).get(step)));
    }

    private static Optional<String> widens(Subject subject, double[] stream) {
        List<List<Interval>> path = subject.answers(stream);
        double slack = subject.testbed().hasEndpoints() ? 0 : ROUNDING;
        return IntStream.range(1, path.size())
                .filter(i -> !all(
                        path.get(i), path.get(i - 1), (now, before) -> now.isEmpty() || isInside(now, before, slack)))
                .mapToObj(i -> show(path.get(i)) + " at step " + (i + 1) + " is not inside " + show(path.get(i - 1)))
                .findFirst();
    }

    private static boolean isInside(Interval inner, Interval outer, double slack) {
        return outer.lower() - slack <= inner.lower() && inner.upper() <= outer.upper() + slack;
    }

    static boolean all(List<Interval> one, List<Interval> other, BiPredicate<Interval, Interval> test) {
        return IntStream.range(0, one.size()).allMatch(i -> test.test(one.get(i), other.get(i)));
    }

    private static Optional<String> differsOnRepeat(Subject subject, double[] stream) {
        List<List<Interval>> path = subject.answers(stream);
        if (!path.equals(subject.answers(stream))) {
            return Optional.of(
                    "two runs on one stream differ; a method that draws random numbers must declare that it is randomised, and take them all from its seed");
        }
        if (subject.has(Feature.WHOLE_STREAM)) {
            return Optional.empty();
        }
        double[] rows = subject.toy().rowsAt(stream);
        List<Interval> last = path.get(stream.length - 1);
        if (!last.equals(feed(subject.setup().start(), rows, 0, stream.length, Subject::answer))) {
            return Optional.of("reading the interval changes a later one");
        }
        if (subject.hasWealth() && !path.equals(subject.path(stream, StreamChecks::afterWealth))) {
            return Optional.of("reading the wealth changes a later interval");
        }
        if (subject.has(Feature.STATE)) {
            String half = feed(subject.setup().start(), rows, 0, stream.length / 2, RowSequence::save);
            if (!last.equals(
                    feed(subject.setup().resume(half), rows, stream.length / 2, stream.length, Subject::answer))) {
                return Optional.of("a run saved and resumed halfway differs from an unbroken one");
            }
        }
        return Optional.empty();
    }

    private static List<Interval> afterWealth(RowSequence sequence) {
        ((ConfidenceSequence) sequence).logWealth(0.4);
        return Subject.answer(sequence);
    }

    /** Gives a sequence some of the rows unread, reads it once, and closes it. */
    private static <T> T feed(RowSequence sequence, double[] rows, int from, int to, Function<RowSequence, T> reading) {
        try (sequence) {
            IntStream.range(from, to).forEach(row -> sequence.observe(rows, row * sequence.width));
            return reading.apply(sequence);
        }
    }

    static String show(List<Interval> answer) {
        return answer.stream().map(StreamChecks::show).collect(Collectors.joining(" by "));
    }

    static String show(Interval interval) {
        return "[" + interval.lower() + ", " + interval.upper() + "]";
    }
}

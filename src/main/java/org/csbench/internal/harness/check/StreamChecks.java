package org.csbench.internal.harness.check;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.spi.Feature;

/** The checks that a single stream can fail. */
final class StreamChecks {
    static final String THREW = "the method failed: ";

    private static final int LENGTH = 400;
    private static final double USUAL_DELTA = 0.05;

    /** A fault of the method on a stream, in words. */
    interface Property {
        Optional<String> fault(Subject subject, double delta, double[] stream);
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
        return search(subject, streams, StreamChecks::faultOnDegenerate, USUAL_DELTA, 1e-18);
    }

    static Finding nesting(Subject subject) {
        return subject.info().has(Feature.NESTED)
                ? search(subject, ordinary(subject), StreamChecks::widens, USUAL_DELTA, 0.5)
                : Finding.skip("the method does not promise it");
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
        Subject subject = method.forSteps(streams.get(0).length);
        for (double delta : deltas) {
            Function<double[], Optional<String>> fault = stream -> {
                try {
                    return property.fault(subject, delta, stream);
                } catch (RuntimeException failure) {
                    return Optional.of(threw(failure));
                }
            };
            for (double[] stream : streams) {
                Optional<String> found = fault.apply(stream);
                if (found.isPresent()) {
                    double[] smallest =
                            Shrinker.shrink(stream, trial -> fault.apply(trial).isPresent());
                    return Finding.fault(
                            fault.apply(smallest).orElse(found.get()) + " (delta " + delta + ")", smallest);
                }
            }
        }
        return Finding.pass(streams.size() * deltas.length + " runs of " + streams.get(0).length + " steps");
    }

    static String threw(RuntimeException failure) {
        return THREW + Objects.requireNonNullElse(failure.getMessage(), "it threw " + failure + " with no message");
    }

    private static Optional<String> outOfBounds(Subject subject, double delta, double[] stream) {
        return outOfBounds(subject.path(delta, stream));
    }

    private static Optional<String> outOfBounds(List<Interval> path) {
        return path.stream()
                .filter(interval -> !(Double.isNaN(interval.lower()) && Double.isNaN(interval.upper())))
                .filter(interval -> !(interval.lower() >= 0 && !interval.isEmpty() && interval.upper() <= 1))
                .findFirst()
                .map(interval -> show(interval) + " is neither within [0, 1] nor empty with both ends NaN");
    }

    private static Optional<String> faultOnDegenerate(Subject subject, double delta, double[] stream) {
        List<Interval> path = subject.path(delta, stream);
        Optional<String> fault = outOfBounds(path);
        if (fault.isPresent()
                || subject.info().has(Feature.RANDOMISED)
                || DoubleStream.of(stream).distinct().count() != 1) {
            return fault;
        }
        // A constant stream is the only one that its distribution gives, so a method that draws nothing misses surely.
        return path.stream()
                .filter(interval -> !ExactValidity.covers(interval, stream[0]))
                .findFirst()
                .map(interval -> show(interval) + " excludes the value of a constant stream");
    }

    private static Optional<String> widens(Subject subject, double delta, double[] stream) {
        List<Interval> path = subject.path(delta, stream);
        for (int t = 1; t < path.size(); t++) {
            Interval before = path.get(t - 1);
            Interval now = path.get(t);
            if (!now.isEmpty() && !(before.contains(now.lower()) && before.contains(now.upper()))) {
                return Optional.of(show(now) + " at step " + t + " is not inside " + show(before));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> differsOnRepeat(Subject subject, double delta, double[] stream) {
        List<Interval> path = subject.path(delta, stream);
        if (!path.equals(subject.path(delta, stream))) {
            return Optional.of(
                    "two runs on one stream differ; a method that draws random numbers must declare that it is randomised, and take them all from its seed");
        }
        if (subject.info().has(Feature.WHOLE_STREAM)) {
            return Optional.empty();
        }
        Interval last = path.get(stream.length);
        if (!last.equals(finish(subject.start(delta), stream, 0))) {
            return Optional.of("reading the interval changes a later one");
        }
        if (subject.info().has(Feature.WEALTH)
                && !path.equals(subject.path(delta, stream, StreamChecks::afterWealth))) {
            return Optional.of("reading the wealth changes a later interval");
        }
        if (subject.info().has(Feature.STATE)) {
            try (ConfidenceSequence half = subject.start(delta)) {
                DoubleStream.of(stream).limit(stream.length / 2).forEach(half::observe);
                ConfidenceSequence resumed = subject.builder().delta(delta).resume(half.save());
                if (!last.equals(finish(resumed, stream, stream.length / 2))) {
                    return Optional.of("a run saved and resumed halfway differs from an unbroken one");
                }
            }
        }
        return Optional.empty();
    }

    private static Interval afterWealth(ConfidenceSequence sequence) {
        if (sequence.count() > 0) {
            sequence.logWealth(0.4);
        }
        return sequence.interval();
    }

    private static Interval finish(ConfidenceSequence sequence, double[] stream, int from) {
        try (sequence) {
            DoubleStream.of(stream).skip(from).forEach(sequence::observe);
            return sequence.interval();
        }
    }

    static String show(Interval interval) {
        return "[" + interval.lower() + ", " + interval.upper() + "]";
    }
}

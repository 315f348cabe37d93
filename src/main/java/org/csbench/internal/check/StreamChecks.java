package org.csbench.internal.check;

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
    private interface Property {
        Optional<String> fault(Subject subject, double delta, double[] stream);
    }

    private StreamChecks() {}

    static Finding bounds(Subject subject) {
        return search("bounds", subject, ordinary(subject), StreamChecks::outOfBounds, USUAL_DELTA, 0.5);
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
        return search("degenerate streams", subject, streams, StreamChecks::faultOnDegenerate, USUAL_DELTA, 1e-18);
    }

    static Finding nesting(Subject subject) {
        return subject.info().has(Feature.NESTED)
                ? search("nesting", subject, ordinary(subject), StreamChecks::widens, USUAL_DELTA, 0.5)
                : Finding.of("nesting", Finding.Outcome.SKIP, "the method does not promise it");
    }

    static Finding determinism(Subject subject) {
        return search("determinism", subject, ordinary(subject), StreamChecks::differsOnRepeat, USUAL_DELTA);
    }

    private static List<double[]> ordinary(Subject subject) {
        SplittableRandom random = new SplittableRandom(0);
        return Stream.<DoubleUnaryOperator>of(u -> u, u -> u < 0.3 ? 1 : 0, u -> Math.pow(u, 8), u -> 0.8 + u / 20)
                .map(shape -> random.doubles(subject.affordable(LENGTH, 0.1))
                        .map(shape)
                        .toArray())
                .toList();
    }

    private static Finding search(
            String check, Subject subject, List<double[]> streams, Property property, double... deltas) {
        for (double delta : deltas) {
            Function<double[], Optional<String>> fault = stream -> {
                try {
                    return property.fault(subject, delta, stream);
                } catch (RuntimeException failure) {
                    return Optional.of(THREW + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
                }
            };
            for (double[] stream : streams) {
                Optional<String> found = fault.apply(stream);
                if (found.isPresent()) {
                    double[] smallest =
                            Shrinker.shrink(stream, trial -> fault.apply(trial).isPresent());
                    return Finding.fault(
                            check, fault.apply(smallest).orElse(found.get()) + " (delta " + delta + ")", smallest);
                }
            }
        }
        return Finding.pass(check, streams.size() * deltas.length + " runs of " + streams.get(0).length + " steps");
    }

    private static Optional<String> outOfBounds(Subject subject, double delta, double[] stream) {
        return subject.path(delta, stream).stream()
                .filter(interval -> !(Double.isNaN(interval.lower()) && Double.isNaN(interval.upper())))
                .filter(interval -> !(interval.lower() >= 0 && !interval.isEmpty() && interval.upper() <= 1))
                .findFirst()
                .map(interval -> show(interval) + " is neither within [0, 1] nor empty with both ends NaN");
    }

    private static Optional<String> faultOnDegenerate(Subject subject, double delta, double[] stream) {
        Optional<String> fault = outOfBounds(subject, delta, stream);
        if (fault.isPresent() || DoubleStream.of(stream).distinct().count() != 1) {
            return fault;
        }
        // A constant stream is the only one that its distribution gives, so a miss there has probability 1.
        return subject.path(delta, stream).stream()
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
            return Optional.of("two runs on one stream differ");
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

    private static String show(Interval interval) {
        return "[" + interval.lower() + ", " + interval.upper() + "]";
    }
}

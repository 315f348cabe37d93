package org.csbench.internal.harness.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csbench.Interval;
import org.csbench.spi.Feature;

/**
 * Checks that a method which is given the whole stream uses only the past at each step. One that takes the variance or
 * the length of the whole array is invalid, and looks narrow.
 */
final class LookAhead {
    private static final double DELTA = 0.05;

    /** The longest is tried first, and the others only to show a fault briefly. */
    private static final int[] LENGTHS = {2, 4, 8, 16, 32, 64, 400};

    private LookAhead() {}

    static Finding check(Subject method) {
        if (!method.has(Feature.WHOLE_STREAM)) {
            return Finding.skip("the method is given one value at a time");
        }
        int longest = LENGTHS[LENGTHS.length - 1];
        Subject subject = method.forSteps(longest).at(DELTA);
        List<double[]> streams = StreamChecks.ordinary(longest);
        for (double[] stream : streams) {
            Optional<Finding> fault = fault(subject, stream);
            if (fault.isPresent()) {
                return IntStream.of(LENGTHS)
                        .mapToObj(length -> fault(subject, Arrays.copyOf(stream, length)))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElse(fault.get());
            }
        }
        return Finding.pass("changing or dropping later values left the earlier intervals alone, on " + streams.size()
                + " streams");
    }

    private static Optional<Finding> fault(Subject subject, double[] stream) {
        // An odd place, which no method that works in round blocks would end a block at.
        int shared = stream.length / 2 | 1;
        double[] changed = stream.clone();
        // Whichever bound is further from the first of them, so that every moment and an extreme change.
        Arrays.fill(changed, shared, stream.length, stream[shared] < 0.5 ? 1 : 0);
        List<List<Interval>> path = subject.answers(stream);
        double[] cut = Arrays.copyOf(stream, shared);
        String advice = "; a method tuned to a length must take it from the plan";
        return difference(path, subject.answers(changed), shared)
                .map(found -> Finding.fault("later values change an earlier interval: " + found, stream, changed))
                .or(() -> difference(path, subject.answers(cut), shared)
                        .map(found -> Finding.fault(
                                "the stream's length changes an earlier interval: " + found + advice, stream, cut)));
    }

    private static Optional<String> difference(List<List<Interval>> one, List<List<Interval>> other, int shared) {
        return IntStream.range(0, shared)
                .filter(t -> !StreamChecks.all(one.get(t), other.get(t), LookAhead::same))
                .mapToObj(t -> "two streams agree up to step " + shared + ", but step " + (t + 1) + " has "
                        + StreamChecks.show(one.get(t)) + " and " + StreamChecks.show(other.get(t)))
                .findFirst();
    }

    private static boolean same(Interval one, Interval other) {
        return (one.isEmpty() && other.isEmpty())
                || (near(one.lower(), other.lower()) && near(one.upper(), other.upper()));
    }

    private static boolean near(double one, double other) {
        return one == other || Math.abs(one - other) <= StreamChecks.ROUNDING;
    }
}

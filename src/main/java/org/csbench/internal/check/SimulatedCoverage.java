package org.csbench.internal.check;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.Interval;
import org.csbench.internal.distributions.Distribution;
import org.csbench.internal.distributions.Distributions;
import org.hipparchus.special.Beta;

/** Checks coverage on streams too long to list. */
final class SimulatedCoverage {
    private static final String NAME = "simulated coverage";
    private static final double DELTA = 0.1;
    private static final int RUNS = 200;
    private static final int LENGTH = 500;
    private static final double SECONDS_A_RUN = 0.003;
    private static final List<String> DISTRIBUTIONS =
            List.of("bernoulli:0.5", "bernoulli:0.03", "beta:1,3", "dependent:0.4");

    /** The chance that a valid method fails this check. */
    private static final double FALSE_ALARM = 1e-4;

    private SimulatedCoverage() {}

    static Finding check(Subject subject) {
        int length = Math.max(60, subject.affordable(LENGTH, SECONDS_A_RUN));
        int most = 0;
        for (String name : DISTRIBUTIONS) {
            Distribution distribution = Distributions.parse(name, Path.of(""));
            List<double[]> misses = IntStream.range(0, RUNS)
                    .mapToObj(seed -> untilMiss(subject, distribution, seed, length))
                    .flatMap(Optional::stream)
                    .toList();
            int count = misses.size();
            // The binomial chance of this many misses or more, if each run missed with probability δ.
            if (count > 0
                    && Beta.regularizedBeta(DELTA, count, RUNS - count + 1) < FALSE_ALARM / DISTRIBUTIONS.size()) {
                return Finding.fault(
                        NAME,
                        count + " of " + RUNS + " runs of " + length + " steps on " + name
                                + " exclude the mean, at delta " + DELTA,
                        Collections.min(misses, Comparator.comparingInt(stream -> stream.length)));
            }
            most = Math.max(most, count);
        }
        return Finding.pass(
                NAME, "at most " + most + " of " + RUNS + " runs of " + length + " steps miss, at delta " + DELTA);
    }

    private static Optional<double[]> untilMiss(Subject subject, Distribution distribution, int seed, int length) {
        double[] stream =
                DoubleStream.generate(distribution.stream(seed)).limit(length).toArray();
        List<Interval> path = subject.path(DELTA, stream);
        return IntStream.rangeClosed(1, length)
                .filter(t -> !ExactValidity.covers(path.get(t), distribution.mean()))
                .mapToObj(t -> Arrays.copyOf(stream, t))
                .findFirst();
    }
}

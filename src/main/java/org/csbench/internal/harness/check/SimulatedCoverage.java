package org.csbench.internal.harness.check;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.Interval;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.spi.Feature;
import org.hipparchus.special.Beta;

/** Checks coverage by sampling, where the streams are too long to list or the method draws random numbers too. */
final class SimulatedCoverage {
    private static final double DELTA = 0.1;
    private static final int RUNS = 200;
    private static final int RUNS_ON_ATOMS = 2000;
    private static final int FEWEST_RUNS = 5;
    private static final int TELLING_RUNS = 50;
    private static final int LENGTH = 500;
    private static final double SECONDS_A_RUN = 0.003;
    private static final double SECONDS_A_DISTRIBUTION = 1.2;
    private static final List<String> DISTRIBUTIONS =
            List.of("bernoulli:0.5", "bernoulli:0.03", "beta:1,3", "dependent:0.4");

    /** The chance that a valid method fails one of these checks. */
    private static final double FALSE_ALARM = 1e-4;

    private SimulatedCoverage() {}

    static Finding check(Subject subject) {
        int length = subject.info().has(Feature.WHOLE_STREAM)
                ? LENGTH
                : Math.max(60, subject.affordable(LENGTH, SECONDS_A_RUN));
        return check(subject, DISTRIBUTIONS, RUNS, length, DELTA);
    }

    /** Stands in for the exact check, since a randomised method need not be valid for each seed alone. */
    static Finding onAtoms(Subject subject, double... deltas) {
        List<String> names = Atoms.SUITE.stream().map(Atoms::toString).toList();
        return check(subject, names, RUNS_ON_ATOMS, Atoms.SUITE.get(0).steps(), deltas);
    }

    private static Finding check(Subject method, List<String> names, int wanted, int length, double... deltas) {
        Subject subject = method.forSteps(length);
        int runs = Math.max(FEWEST_RUNS, subject.affordableRuns(wanted, length, SECONDS_A_DISTRIBUTION));
        String size = " of " + runs + " runs of " + length + " steps";
        String worst = "";
        double highest = -1;
        for (double delta : deltas) {
            for (String name : names) {
                Distribution distribution = Distributions.parse(name, Path.of(""));
                List<double[]> misses = IntStream.range(0, runs)
                        .mapToObj(seed -> untilMiss(subject.seeded(seed), delta, distribution, seed, length))
                        .flatMap(Optional::stream)
                        .toList();
                int count = misses.size();
                // The binomial chance of this many misses or more, if each run missed with probability δ.
                if (count > 0
                        && Beta.regularizedBeta(delta, count, runs - count + 1)
                                < FALSE_ALARM / names.size() / deltas.length) {
                    return Finding.fault(
                            count + size + " on " + name + " exclude the mean, at delta " + delta,
                            Collections.min(misses, Comparator.comparingInt(stream -> stream.length)));
                }
                if (count / delta > highest) {
                    highest = count / delta;
                    worst = "at most " + count + size + " miss, at delta " + delta;
                }
            }
        }
        return Finding.pass(worst).weakIf(runs < TELLING_RUNS);
    }

    private static Optional<double[]> untilMiss(
            Subject subject, double delta, Distribution distribution, int seed, int length) {
        double[] stream =
                DoubleStream.generate(distribution.stream(seed)).limit(length).toArray();
        List<Interval> path = subject.path(delta, stream);
        return IntStream.rangeClosed(1, length)
                .filter(t -> !ExactValidity.covers(path.get(t), distribution.mean()))
                .mapToObj(t -> Arrays.copyOf(stream, t))
                .findFirst();
    }
}

package org.csbench.internal.harness.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedRealDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.harness.ranking.Binomial;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.problems.Toy;
import org.csbench.internal.problems.Truth;
import org.csbench.spi.Feature;

/** Checks coverage on a toy: with no sampling error over every short stream, and by sampling on longer ones. */
final class Validity {
    /** So few steps rarely reject anything at a small δ, so a large one is what lets the check fail. */
    private static final double[] DELTAS = {0.05, 0.5};

    private static final double ROUNDING = 1e-7;
    private static final double SECONDS_A_TOY = 1.2;
    private static final int TELLING_STREAMS = 64;

    /** The chance that a valid method fails on one toy at one δ, where streams are sampled. */
    private static final double FALSE_ALARM = 5e-6;

    private Validity() {}

    private static Toy listed(Subject subject) {
        Toy toy = subject.toy();
        return toy.within(subject.affordableRuns(toy.streams(), toy.steps(), SECONDS_A_TOY));
    }

    private static List<Double> misses(Subject subject, Truth truth, double[] stream) {
        return subject.path(stream, answer -> truth.isMissedBy(answer) ? 1.0 : 0.0);
    }

    /** The chance of ever missing is the best that a stopping rule can do on the indicator of a miss. */
    static Finding exactCoverage(Subject method) {
        if (method.has(Feature.RANDOMISED)) {
            // It need not be valid for each seed alone.
            return sampled(method, 2_000, method.toy().steps(), DELTAS);
        }
        Toy toy = listed(method);
        Truth truth = method.testbed().truth(toy).orElseThrow();
        for (double delta : DELTAS) {
            Subject subject = method.forSteps(toy.steps()).at(delta);
            StreamTree misses = new StreamTree(toy, stream -> misses(subject, truth, stream));
            int steps = misses.stepsToExceed(delta + ROUNDING);
            double chance = misses.bestStop(steps);
            if (chance > delta + ROUNDING) {
                String detail = "on " + toy + " the target is excluded by step " + steps + " with probability "
                        + Numbers.brief(chance) + ", above delta " + delta;
                return Finding.fault(detail, misses.greatest(steps));
            }
        }
        return Finding.pass(
                        "the chance of a miss is at most delta, over every stream of up to " + toy.steps() + " steps")
                .weakIf(toy.streams() < TELLING_STREAMS);
    }

    static Finding exactWealth(Subject method) {
        if (!method.hasWealth()) {
            return Finding.skip("the method declares no wealth");
        }
        if (method.has(Feature.RANDOMISED)) {
            return Finding.skip("the bound need hold only on average over the method's random numbers");
        }
        Toy toy = listed(method);
        Subject subject = method.forSteps(toy.steps());
        double mean = toy.mean(row -> row[0]);
        StreamTree wealths = new StreamTree(
                toy, stream -> subject.path(stream, run -> Math.exp(((ConfidenceSequence) run).logWealth(mean))));
        int steps = wealths.stepsToExceed(1 + ROUNDING);
        double expected = wealths.bestStop(steps);
        if (!(expected <= 1 + ROUNDING)) {
            String detail = "on " + toy + " a rule that stops by step " + steps + " expects a wealth of "
                    + Numbers.fixed(expected, 7) + " at the true mean " + Numbers.brief(mean) + ", above 1";
            return Finding.fault(detail, wealths.greatest(steps));
        }
        return Finding.pass("no stopping rule expects a wealth above 1, within " + toy.steps() + " steps");
    }

    static Finding simulatedCoverage(Subject subject) {
        int length = subject.has(Feature.WHOLE_STREAM) ? 300 : Math.max(60, subject.affordable(300, 0.002));
        return sampled(subject, 200, length, 0.1);
    }

    private static Finding sampled(Subject method, int wanted, int length, double... deltas) {
        Toy toy = method.toy();
        Truth truth = method.testbed().truth(toy).orElseThrow();
        int runs = Math.max(5, method.affordableRuns(wanted, length, SECONDS_A_TOY));
        EnumeratedRealDistribution positions = new EnumeratedRealDistribution(
                new Well19937c(0),
                IntStream.range(0, toy.rows().size()).mapToDouble(toy::position).toArray(),
                toy.chances().stream().mapToDouble(Double::doubleValue).toArray());
        String size = runs + " runs of " + length + " steps";
        for (double delta : deltas) {
            List<double[]> missed = new ArrayList<>();
            for (int run = 0; run < runs; run++) {
                double[] stream = positions.sample(length);
                int miss = misses(method.forSteps(length).at(delta).seeded(run), truth, stream)
                        .indexOf(1.0);
                if (miss >= 0) {
                    missed.add(Arrays.copyOf(stream, miss + 1));
                }
            }
            if (Binomial.tail(missed.size(), runs, delta) < FALSE_ALARM) {
                return Finding.fault(
                        missed.size() + " of " + size + " on " + toy + " exclude the target, at delta " + delta,
                        Collections.min(missed, Comparator.comparingInt(stream -> stream.length)));
            }
        }
        return Finding.pass(size + " on each small distribution miss no more than delta allows")
                .weakIf(runs < TELLING_STREAMS);
    }
}

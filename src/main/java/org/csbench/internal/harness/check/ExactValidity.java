package org.csbench.internal.harness.check;

import static org.csbench.internal.io.Numbers.brief;
import static org.csbench.internal.io.Numbers.fixed;

import java.util.List;
import java.util.function.Function;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.spi.Feature;

/** Checks validity with no sampling error, over every short stream of a few distributions. */
final class ExactValidity {

    /** So few steps rarely reject anything at a small δ, so a large one is what lets the check fail. */
    private static final double[] DELTAS = {0.05, 0.5};

    private static final double ROUNDING = 1e-7;
    private static final double SECONDS_A_TREE = 1.2;
    private static final int TELLING_STEPS = 6;

    private ExactValidity() {}

    static boolean covers(Interval interval, double mean) {
        return interval.lower() <= mean + 1e-12 && mean - 1e-12 <= interval.upper();
    }

    private static List<Atoms> suite(Subject subject) {
        return Atoms.SUITE.stream()
                .map(atoms -> atoms.within(subject.affordableRuns(atoms.streams(), atoms.steps(), SECONDS_A_TREE)))
                .toList();
    }

    /** The chance of ever excluding the mean is the best that a stopping rule can do on the indicator of a miss. */
    static Finding coverage(Subject method) {
        if (method.info().has(Feature.RANDOMISED)) {
            return SimulatedCoverage.onAtoms(method, DELTAS);
        }
        List<Atoms> suite = suite(method);
        double worst = 0;
        for (double delta : DELTAS) {
            for (Atoms atoms : suite) {
                Subject subject = method.forSteps(atoms.steps());
                double mean = atoms.mean();
                StreamTree misses = new StreamTree(atoms, stream -> subject.path(delta, stream).stream()
                        .map(interval -> covers(interval, mean) ? 0.0 : 1.0)
                        .toList());
                int steps = misses.stepsToExceed(delta + ROUNDING);
                double chance = misses.bestStop(steps);
                if (chance > delta + ROUNDING) {
                    String detail = "on " + atoms + " the mean " + brief(mean) + " is excluded by step " + steps
                            + " with probability " + brief(chance) + ", above delta " + delta;
                    return Finding.fault(detail, misses.greatest(steps));
                }
                worst = Math.max(worst, chance / delta);
            }
        }
        return Finding.pass("the chance of a miss is at most " + fixed(worst, 3) + " delta, within "
                        + suite.get(0).steps() + " steps")
                .weakIf(suite.get(0).steps() < TELLING_STEPS);
    }

    static Finding wealth(Subject method) {
        if (!method.info().has(Feature.WEALTH)) {
            return Finding.skip("the method declares no wealth");
        }
        if (method.info().has(Feature.RANDOMISED)) {
            return Finding.skip("the bound need hold only on average over the method's random numbers");
        }
        double worst = 0;
        for (Atoms atoms : suite(method)) {
            Subject subject = method.forSteps(atoms.steps());
            double mean = atoms.mean();
            Function<ConfidenceSequence, Double> wealth = run -> run.count() == 0 ? 1 : Math.exp(run.logWealth(mean));
            StreamTree wealths = new StreamTree(atoms, stream -> subject.path(DELTAS[0], stream, wealth));
            int steps = wealths.stepsToExceed(1 + ROUNDING);
            double expected = wealths.bestStop(steps);
            if (!(expected <= 1 + ROUNDING)) {
                String detail = "on " + atoms + " a rule that stops by step " + steps + " expects a wealth of "
                        + fixed(expected, 7) + " at the true mean " + brief(mean) + ", above 1";
                return Finding.fault(detail, wealths.greatest(steps));
            }
            worst = Math.max(worst, expected);
        }
        return Finding.pass("no stopping rule expects more than " + fixed(worst, 6));
    }
}

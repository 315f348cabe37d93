package org.csbench.internal.check;

import java.util.Locale;
import org.csbench.Interval;
import org.csbench.spi.Feature;

/** Checks validity with no sampling error, over every short stream of a few distributions. */
final class ExactValidity {
    private static final String COVERAGE = "exact coverage";
    private static final String WEALTH = "exact wealth";

    /** So few steps rarely reject anything at a small δ, so a large one is what lets the check fail. */
    private static final double[] DELTAS = {0.05, 0.5};

    private static final double ROUNDING = 1e-7;

    private ExactValidity() {}

    static boolean covers(Interval interval, double mean) {
        return interval.lower() <= mean + 1e-12 && mean - 1e-12 <= interval.upper();
    }

    /** The chance of ever excluding the mean is the best that a stopping rule can do on the indicator of a miss. */
    static Finding coverage(Subject subject) {
        double worst = 0;
        for (double delta : DELTAS) {
            for (Atoms atoms : Atoms.SUITE) {
                double mean = atoms.mean();
                StreamTree misses =
                        new StreamTree(atoms, () -> subject.start(delta), run -> covers(run.interval(), mean) ? 0 : 1);
                for (int steps = 1; steps <= atoms.steps(); steps++) {
                    double chance = misses.bestStop(steps);
                    if (chance > delta + ROUNDING) {
                        String detail = String.format(
                                Locale.ROOT,
                                "on %s the mean %.4g is excluded by step %d with probability %.4g, above delta %s",
                                atoms,
                                mean,
                                steps,
                                chance,
                                delta);
                        return Finding.fault(COVERAGE, detail, misses.greatest(steps));
                    }
                    worst = Math.max(worst, chance / delta);
                }
            }
        }
        return Finding.of(
                COVERAGE,
                Finding.Outcome.PASS,
                String.format(Locale.ROOT, "the chance of a miss is at most %.3f delta", worst));
    }

    static Finding wealth(Subject subject) {
        if (!subject.info().has(Feature.WEALTH)) {
            return Finding.of(WEALTH, Finding.Outcome.SKIP, "the method declares no wealth");
        }
        double worst = 0;
        for (Atoms atoms : Atoms.SUITE) {
            double mean = atoms.mean();
            StreamTree wealths =
                    new StreamTree(atoms, () -> subject.start(DELTAS[0]), run -> Math.exp(run.logWealth(mean)));
            for (int steps = 1; steps <= atoms.steps(); steps++) {
                double expected = wealths.bestStop(steps);
                if (!(expected <= 1 + ROUNDING)) {
                    String detail = String.format(
                            Locale.ROOT,
                            "on %s a rule that stops by step %d expects a wealth of %.8g at the true mean %.4g, above 1",
                            atoms,
                            steps,
                            expected,
                            mean);
                    return Finding.fault(WEALTH, detail, wealths.greatest(steps));
                }
                worst = Math.max(worst, expected);
            }
        }
        return Finding.of(
                WEALTH,
                Finding.Outcome.PASS,
                String.format(Locale.ROOT, "no stopping rule expects more than %.6f", worst));
    }
}

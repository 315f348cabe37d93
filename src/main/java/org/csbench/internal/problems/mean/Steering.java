package org.csbench.internal.problems.mean;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Tilts;

/**
 * Streams of a constant mean m that {@link Tilts} steer by the score y − m. The null law is that of 1,000 draws from a
 * distribution. Without replacement, m is the mean of the items that are left.
 */
final class Steering {
    private final double mean;
    private final double[] atoms;
    private final double least;
    private final double greatest;
    private final Tilts tilts;
    private final long population;
    private final long seed;

    Steering(DoubleSupplier draws, Tilts.Course course) {
        seed = course.seed();
        population = course.design().population();
        atoms = new double[(int) (population > 0 ? Math.min(Tilts.ATOMS, population) : Tilts.ATOMS)];
        int redraws = 0;
        do {
            Arrays.setAll(atoms, i -> draws.getAsDouble());
        } while (StatUtils.min(atoms) == StatUtils.max(atoms) && ++redraws < Tilts.MOST_REDRAWS);
        least = StatUtils.min(atoms);
        greatest = StatUtils.max(atoms);
        double total = IntStream.range(0, atoms.length)
                .mapToDouble(i -> atoms[i] * (double) copies(i))
                .sum();
        mean = Math.max(least, Math.min(greatest, total / (double) (population > 0 ? population : Tilts.ATOMS)));
        tilts = new Tilts(least == greatest ? 0 : StatUtils.populationVariance(atoms), course);
    }

    /** A population repeats the atoms in turn. */
    private long copies(int atom) {
        return population > 0 ? (population - 1 - atom) / atoms.length + 1 : 1;
    }

    Scenario.Steered steered() {
        return new Scenario.Steered(Walk::new, MeanTestbed.fixed(mean, population), tilts::likelihoodRatio);
    }

    private final class Walk implements DoubleSupplier {
        private final SplittableRandom random = new SplittableRandom(seed);
        private final double chosen = tilts.start(random);
        private final long[] left = IntStream.range(0, atoms.length)
                .mapToLong(Steering.this::copies)
                .toArray();
        private final double mostCopies = (double) copies(0);

        private double excess;
        private int count;

        @Override
        public double getAsDouble() {
            double m = population > 0
                    ? Math.max(least, Math.min(greatest, mean - excess / (double) (population - count)))
                    : mean;
            double lowest = -Tilts.CAUTION / (1 - m);
            double highest = Tilts.CAUTION / m;
            double y = draw(Math.max(lowest, Math.min(highest, chosen)), m);
            tilts.add(y - m, lowest, highest);
            count++;
            excess += y - mean;
            return y;
        }

        /** By rejection. */
        private double draw(double tilt, double m) {
            double heaviest = mostCopies * (1 + tilt * ((tilt > 0 ? greatest : least) - m));
            while (true) {
                int atom = random.nextInt(atoms.length);
                if (heaviest * random.nextDouble() < (double) left[atom] * (1 + tilt * (atoms[atom] - m))) {
                    left[atom] -= population > 0 ? 1 : 0;
                    return atoms[atom];
                }
            }
        }
    }
}

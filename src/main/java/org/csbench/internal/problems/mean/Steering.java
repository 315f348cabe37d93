package org.csbench.internal.problems.mean;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.Side;
import org.csbench.internal.results.Design;

/**
 * Streams that are steered towards a miss, for importance sampling.
 *
 * <p>The null law is that of 1,000 draws from a distribution, whose mean m no method can know. A stream weighs each value
 * y by 1 + λ(y − m), for one of the tilts λ = ±√(2 log(2/δ)·4^j/(Tv)), j = 0 to 5. Tilt j drifts to a boundary in about
 * T/4^j steps. The stream's likelihood ratio to the null is the mean, over the tilts, of Π(1 + λ(y − m)). Without
 * replacement, m is the mean of the items that are left.
 */
final class Steering {
    private static final int ATOMS = 1_000;
    private static final int SPEEDS = 6;
    private static final int MOST_REDRAWS = 100;

    /** No weight falls below 1 less this. */
    private static final double CAUTION = 0.9;

    /** A product below this adds nothing to the mean, and would soon be a slow subnormal. */
    private static final double NEGLIGIBLE = 1e-200;

    final double mean;
    private final double[] atoms;
    private final double least;
    private final double greatest;
    private final double[] tilts;
    private final long population;
    private final long seed;
    private double[] ratios = new double[256];

    /** The seed makes the steered stream, and must be unrelated to the draws. */
    Steering(DoubleSupplier draws, long seed, Design design, long horizon) {
        this.seed = seed;
        population = design.population();
        atoms = new double[(int) (population > 0 ? Math.min(ATOMS, population) : ATOMS)];
        int redraws = 0;
        do {
            Arrays.setAll(atoms, i -> draws.getAsDouble());
        } while (StatUtils.min(atoms) == StatUtils.max(atoms) && ++redraws < MOST_REDRAWS);
        least = StatUtils.min(atoms);
        greatest = StatUtils.max(atoms);
        double total = IntStream.range(0, atoms.length)
                .mapToDouble(i -> atoms[i] * (double) copies(i))
                .sum();
        mean = Math.max(least, Math.min(greatest, total / (double) (population > 0 ? population : ATOMS)));
        int sides = design.side() == Side.BOTH ? 2 : 1;
        double variance = StatUtils.populationVariance(atoms);
        double slowest =
                least == greatest ? 0 : Math.sqrt(2 * Math.log(sides / design.delta()) / ((double) horizon * variance));
        // A lower bound misses by rising past the mean, so its streams are tilted upwards alone.
        double first = design.side() == Side.UPPER ? -slowest : slowest;
        tilts = IntStream.range(0, sides * SPEEDS)
                .mapToDouble(i -> Math.scalb(i < SPEEDS ? first : -first, i % SPEEDS))
                .toArray();
    }

    /** A population repeats the atoms in turn. */
    private long copies(int atom) {
        return population > 0 ? (population - 1 - atom) / atoms.length + 1 : 1;
    }

    /** After a step that a stream has reached. */
    double likelihoodRatio(long t) {
        return ratios[(int) t - 1];
    }

    /** The same stream at each call. */
    DoubleSupplier stream() {
        return new Walk();
    }

    private final class Walk implements DoubleSupplier {
        private final SplittableRandom random = new SplittableRandom(seed);
        private final int chosen = random.nextInt(tilts.length);
        private final long[] left = IntStream.range(0, atoms.length)
                .mapToLong(Steering.this::copies)
                .toArray();
        private final double mostCopies = (double) copies(0);
        private final double[] products =
                DoubleStream.generate(() -> 1).limit(tilts.length).toArray();
        private double excess;
        private int count;

        @Override
        public double getAsDouble() {
            double m = population > 0
                    ? Math.max(least, Math.min(greatest, mean - excess / (double) (population - count)))
                    : mean;
            double lowest = -CAUTION / (1 - m);
            double highest = CAUTION / m;
            double y = draw(Math.max(lowest, Math.min(highest, tilts[chosen])), m);
            double sum = 0;
            for (int i = 0; i < tilts.length; i++) {
                double tilt = tilts[i] > highest ? highest : tilts[i] < lowest ? lowest : tilts[i];
                products[i] = products[i] < NEGLIGIBLE ? 0 : products[i] * (1 + tilt * (y - m));
                sum += products[i];
            }
            if (count == ratios.length) {
                ratios = Arrays.copyOf(ratios, 2 * count);
            }
            ratios[count++] = sum / tilts.length;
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

package org.csbench.internal.problems;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.harness.results.Design;

/** Independent draws from a few atoms, which {@link Tilts} steer by their scores. */
public final class SteeredAtoms {
    public final Tilts tilts;

    private final double[] chances;
    private final double[] scores;
    private final long seed;
    private final double lowest;
    private final double highest;

    /**
     * Sets up the null law.
     *
     * @param chances of the atoms, which add up to 1
     * @param scores of the atoms, whose mean under those chances is 0
     * @param seed makes the stream, and must be unrelated to the atoms
     */
    public SteeredAtoms(double[] chances, double[] scores, long seed, Design design, long horizon) {
        this.chances = chances;
        this.scores = scores;
        this.seed = seed;
        lowest = -Tilts.CAUTION / Math.max(0.0, StatUtils.max(scores));
        highest = Tilts.CAUTION / Math.max(0.0, -StatUtils.min(scores));
        double variance = IntStream.range(0, scores.length)
                .mapToDouble(i -> chances[i] * scores[i] * scores[i])
                .sum();
        tilts = new Tilts(variance, design, horizon);
    }

    public static double[] evenChances() {
        return DoubleStream.generate(() -> 1.0 / Tilts.ATOMS).limit(Tilts.ATOMS).toArray();
    }

    /** The atoms that are drawn, by their places. It is the same stream at each call. */
    public IntSupplier draws() {
        SplittableRandom random = new SplittableRandom(seed);
        double tilt = Math.max(lowest, Math.min(highest, tilts.start(random)));
        double[] cumulative = new double[chances.length];
        Arrays.setAll(cumulative, i -> chances[i] * (1 + tilt * scores[i]));
        Arrays.parallelPrefix(cumulative, Double::sum);
        int last = cumulative.length - 1;
        return () -> {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[last]);
            int atom = Math.min(last, Math.abs(found + 1));
            weigh(atom);
            return atom;
        };
    }

    /** Adds an atom to the likelihood ratio, whichever steering drew it. */
    public void weigh(int atom) {
        tilts.add(scores[atom], lowest, highest);
    }
}

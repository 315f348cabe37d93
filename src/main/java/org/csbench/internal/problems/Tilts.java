package org.csbench.internal.problems;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.csbench.Side;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.math.summaries.DoubleList;

/**
 * The tilts that steer a stream towards a miss, for importance sampling.
 *
 * <p>Each draw has a score g, whose mean is 0 under the null law and whose variance is v. A steered stream weighs its draws
 * by 1 + λg, for one of the tilts λ = ±√(2 log(2/δ)·4^j/(Tv)), j = 0 to 5. Tilt j drifts to a boundary in about T/4^j
 * steps. The stream's likelihood ratio to the null is the mean, over the tilts, of Π(1 + λg).
 */
public final class Tilts {
    /** How many draws from a distribution make a null law, whose target no method can then know. */
    public static final int ATOMS = 1_000;

    /** Atoms that cannot be steered, as when all are equal, are drawn again so many times at most. */
    public static final int MOST_REDRAWS = 100;

    /** No weight may fall below 1 less this. */
    public static final double CAUTION = 0.9;

    private static final int SPEEDS = 6;

    /** A product below this adds nothing to the mean, and would soon be a slow subnormal. */
    private static final double NEGLIGIBLE = 1e-200;

    /** What a stream is steered for. The seed makes that stream, and must be unrelated to the draws of the null law. */
    public record Course(long seed, Design design, long horizon) {}

    private final double[] tilts;
    private final double[] products;
    private final DoubleList ratios = new DoubleList();

    /** A lower bound misses by rising past its target, so a high score must raise it, and its tilts are upwards alone. */
    public Tilts(double variance, Course course) {
        Design design = course.design();
        int sides = design.side() == Side.BOTH ? 2 : 1;
        double slowest = variance == 0
                ? 0
                : Math.sqrt(2 * Math.log(sides / design.delta()) / ((double) course.horizon * variance));
        double first = design.side() == Side.UPPER ? -slowest : slowest;
        tilts = IntStream.range(0, sides * SPEEDS)
                .mapToDouble(i -> Math.scalb(i < SPEEDS ? first : -first, i % SPEEDS))
                .toArray();
        products = new double[tilts.length];
    }

    /** Begins a stream, and gives its tilt. */
    public double start(SplittableRandom random) {
        Arrays.fill(products, 1);
        ratios.clear();
        return tilts[random.nextInt(tilts.length)];
    }

    /** Takes a step's score, and the limits that every tilt was cut to. */
    public void add(double score, double lowest, double highest) {
        double sum = 0;
        for (int i = 0; i < tilts.length; i++) {
            double tilt = tilts[i] > highest ? highest : tilts[i] < lowest ? lowest : tilts[i];
            products[i] = products[i] < NEGLIGIBLE ? 0 : products[i] * (1 + tilt * score);
            sum += products[i];
        }
        ratios.add(sum / tilts.length);
    }

    /** After a step that the stream has reached. */
    public double likelihoodRatio(long t) {
        return ratios.get((int) t - 1);
    }
}

package org.csbench;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Streams of every shape that has a way to go wrong. */
public enum Shape {
    BINARY((random, i, n) -> random.nextDouble() < 0.3 ? 1 : 0),
    RARE_ONES((random, i, n) -> random.nextDouble() < 0.004 ? 1 : 0),
    UNIFORM((random, i, n) -> random.nextDouble()),
    ATOMS((random, i, n) -> new double[] {0.1, 0.25, 0.25, 0.9}[random.nextInt(4)]),
    HEAVY_AT_ZERO((random, i, n) -> Math.pow(random.nextDouble(), 30)),
    HEAVY_AT_ONE((random, i, n) -> 1 - Math.pow(random.nextDouble(), 12)),
    TINY_MEAN((random, i, n) -> 2e-6 * random.nextDouble()),
    CONCENTRATED((random, i, n) -> 0.25 + 0.1 * (random.nextDouble() - random.nextDouble())),
    NEARLY_CONSTANT((random, i, n) -> 0.6 + 1e-9 * random.nextDouble()),
    CONSTANT((random, i, n) -> 0.3),
    ZEROS((random, i, n) -> 0),
    ONES((random, i, n) -> 1),
    DUST((random, i, n) -> 1e-300 * (1 + random.nextInt(3))),
    SORTED((random, i, n) -> (i + 0.5) / n),
    DRIFTING((random, i, n) -> 0.6 * random.nextDouble() + 0.15 * i / n),
    LATE_OUTLIER((random, i, n) -> i == 3 * n / 4 ? 1 : 0),
    OUTLIERS_IN_CONSTANT((random, i, n) -> random.nextDouble() < 0.005 ? Math.pow(random.nextDouble(), 20) : 0.7),
    SMALL_THEN_LARGE((random, i, n) -> i < n / 3 ? 1e-7 * random.nextDouble() : Math.pow(random.nextDouble(), 40));

    private interface Generator {
        double next(SplittableRandom random, int index, int length);
    }

    private final Generator generator;

    Shape(Generator generator) {
        this.generator = generator;
    }

    public double[] draw(int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, length)
                .mapToDouble(i -> generator.next(random, i, length))
                .toArray();
    }
}

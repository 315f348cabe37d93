package org.csbench.internal.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.csbench.internal.problems.laws.RowLaw;

/**
 * Independent draws from a few rows, which {@link Tilts} steer along one of some directions. The likelihood ratio is the mean
 * over all the directions, so that a miss along any one counts.
 */
public final class SteeredAtoms {
    /** Each atom's score, and the limits that keep every atom's weight positive. */
    @SuppressWarnings("ArrayRecordComponent") // Directions are never tested for equality.
    private record Direction(double[] scores, Tilts tilts, double lowest, double highest) {}

    private final double[][] atoms;
    private final double[] chances;
    private final Tilts.Course course;
    private final List<Direction> directions = new ArrayList<>();

    /** Sets up the null law, in which the atoms' chances are in proportion to their weights. */
    public SteeredAtoms(double[][] atoms, ToDoubleFunction<double[]> weight, Tilts.Course course) {
        this.atoms = atoms;
        this.course = course;
        chances = MathArrays.normalizeArray(Stream.of(atoms).mapToDouble(weight).toArray(), 1);
    }

    /** The next rows of a stream. */
    public static double[][] draw(DoubleSupplier numbers, int width) {
        double[][] atoms = new double[Tilts.ATOMS][width];
        Stream.of(atoms).forEach(row -> Arrays.setAll(row, j -> numbers.getAsDouble()));
        return atoms;
    }

    /** Under the null law. */
    public double mean(ToDoubleFunction<double[]> of) {
        return IntStream.range(0, atoms.length)
                .mapToDouble(i -> chances[i] * of.applyAsDouble(atoms[i]))
                .sum();
    }

    /** Adds a direction, by a score whose mean is 0. */
    public SteeredAtoms along(ToDoubleFunction<double[]> score) {
        double[] scores = Stream.of(atoms).mapToDouble(score).toArray();
        double variance = IntStream.range(0, atoms.length)
                .mapToDouble(i -> chances[i] * scores[i] * scores[i])
                .sum();
        double lowest = -Tilts.CAUTION / Math.max(0.0, StatUtils.max(scores));
        double highest = Tilts.CAUTION / Math.max(0.0, -StatUtils.min(scores));
        directions.add(new Direction(scores, new Tilts(variance, course), lowest, highest));
        return this;
    }

    public Scenario.Steered towards(List<Truth> truths) {
        return new Scenario.Steered(this::stream, truths, this::likelihoodRatio);
    }

    /** The same stream at each call. */
    public DoubleSupplier stream() {
        // Every direction weighs the stream, though only the chosen one's tilt is used.
        directions.forEach(each -> each.tilts.start(new SplittableRandom(0)));
        Direction chosen = directions.get(new SplittableRandom(~course.seed()).nextInt(directions.size()));
        SplittableRandom random = new SplittableRandom(course.seed());
        double tilt = Math.max(chosen.lowest, Math.min(chosen.highest, chosen.tilts.start(random)));
        double[] cumulative = new double[chances.length];
        Arrays.setAll(cumulative, i -> chances[i] * (1 + tilt * chosen.scores[i]));
        Arrays.parallelPrefix(cumulative, Double::sum);
        int last = cumulative.length - 1;
        return RowLaw.inTurn(atoms[0].length, row -> {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[last]);
            int atom = Math.min(last, Math.abs(found + 1));
            directions.forEach(each -> each.tilts.add(each.scores[atom], each.lowest, each.highest));
            System.arraycopy(atoms[atom], 0, row, 0, row.length);
        });
    }

    public double likelihoodRatio(long t) {
        double sum = 0;
        for (Direction direction : directions) {
            sum += direction.tilts.likelihoodRatio(t);
        }
        return sum / directions.size();
    }
}

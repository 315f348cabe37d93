package org.csbench.internal.problems;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.core.Options;

/**
 * A law on a few rows, small enough to list every stream of some steps. Longer streams are written as positions: 0 is its first
 * row, 1 its last, and any other lies on the way through them.
 *
 * @param settings its options in words, or the empty text
 */
public record Toy(Options options, String settings, List<double[]> rows, List<Double> chances, int steps) {
    /** Each row is given with its chance after it. */
    public static Toy of(Options options, String settings, int steps, double[][] weighed) {
        List<double[]> rows = Stream.of(weighed)
                .map(row -> Arrays.copyOf(row, row.length - 1))
                .toList();
        List<Double> chances =
                Stream.of(weighed).map(row -> row[row.length - 1]).toList();
        return new Toy(options, settings, rows, chances, steps);
    }

    /** The law that draws each step of a stream alike. */
    public Toy evenOn(double... positions) {
        List<double[]> drawn = DoubleStream.of(positions).mapToObj(this::rowsAt).toList();
        return new Toy(options, settings, drawn, Collections.nCopies(drawn.size(), 1.0 / drawn.size()), steps);
    }

    /** With as many steps as some number of streams allows, and at least one. */
    public Toy within(int most) {
        return streams() <= most || steps == 1
                ? this
                : new Toy(options, settings, rows, chances, steps - 1).within(most);
    }

    public int streams() {
        return (int) Math.round(Math.pow(rows.size(), steps));
    }

    public double mean(ToDoubleFunction<double[]> of) {
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> chances.get(i) * of.applyAsDouble(rows.get(i)))
                .sum();
    }

    public double position(int row) {
        return row / (rows.size() - 1.0);
    }

    /** The numbers of the rows at some positions, side by side. */
    public double[] rowsAt(double... positions) {
        int width = rows.get(0).length;
        double[] numbers = new double[positions.length * width];
        Arrays.setAll(numbers, i -> {
            double place = positions[i / width] * (rows.size() - 1);
            double from = rows.get((int) place)[i % width];
            double to = rows.get((int) Math.ceil(place))[i % width];
            return Math.max(Math.min(from, to), Math.min(Math.max(from, to), from + (to - from) * (place % 1)));
        });
        return numbers;
    }

    @Override
    public String toString() {
        return "the rows " + Arrays.deepToString(rows.toArray()) + " with the chances " + chances
                + (settings.isEmpty() ? "" : " at " + settings);
    }
}

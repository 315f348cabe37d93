package org.csbench.internal.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.csbench.internal.math.engine.region.WholeRows;
import org.csbench.spi.Settings;

/** One run of a program for a vector's mean. Read row by row, it sends the rows so far for each reading. */
final class RowsRun implements WholeRows {

    private final Turn turn;
    private final String words;
    private final double[][] directions;
    private final List<double[]> seen = new ArrayList<>();

    /** The bounds after so many rows. */
    private int solved;

    private double[] lower;
    private double[] upper;

    RowsRun(Turn turn, Settings settings, int dimension, boolean shares) {
        this.turn = turn;
        String shape = dimension + (shares ? " shares" : " points");
        words = turn.words(settings) + " " + shape;
        double[] numbers = turn.conversation.stream(
                        "directions " + shape,
                        turn.seconds(0),
                        new double[0],
                        count -> Math.toIntExact(count * dimension))
                .values();
        if (numbers.length == 0) {
            throw turn.conversation.fail("has no directions");
        }
        directions = new double[numbers.length / dimension][];
        split(numbers, directions);
        lower = new double[directions.length];
        upper = new double[directions.length];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    private static void split(double[] numbers, double[][] rows) {
        int width = numbers.length / rows.length;
        Arrays.setAll(rows, row -> Arrays.copyOfRange(numbers, row * width, (row + 1) * width));
    }

    @Override
    public double[][] directions() {
        return directions;
    }

    @Override
    public void bounds(double[][] rows, double[][] least, double[][] greatest) {
        if (rows.length > 0) {
            double[] from = new double[Math.multiplyExact(rows.length, directions.length)];
            double[] to = new double[from.length];
            double[] numbers = Stream.of(rows).flatMapToDouble(Arrays::stream).toArray();
            turn.intervals(rows.length, words, StreamRun.LINE, numbers, from, to);
            split(from, least);
            split(to, greatest);
        }
    }

    @Override
    public void observe(double[] row) {
        seen.add(row.clone());
    }

    private void catchUp() {
        if (solved < seen.size()) {
            double[][] least = new double[seen.size()][];
            double[][] greatest = new double[seen.size()][];
            bounds(seen.toArray(double[][]::new), least, greatest);
            solved = seen.size();
            lower = least[solved - 1];
            upper = greatest[solved - 1];
        }
    }

    @Override
    public double lower(int direction) {
        catchUp();
        return lower[direction];
    }

    @Override
    public double upper(int direction) {
        catchUp();
        return upper[direction];
    }

    @Override
    public void close() {
        turn.close();
    }
}

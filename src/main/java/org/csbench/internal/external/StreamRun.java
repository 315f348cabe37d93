package org.csbench.internal.external;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.WholeStream;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.spi.Estimator;
import org.csbench.spi.PolicyEstimator;
import org.csbench.spi.State;
import org.csbench.spi.VectorEstimator;

/**
 * One run of a program that takes whole streams, as the estimator of any problem. If it has not foreseen its rows, it sends
 * the stream so far for each reading.
 */
final class StreamRun implements Estimator, PolicyEstimator, VectorEstimator, WholeStream {
    private final Turn turn;
    private final Estimand estimand;
    private final Options options;
    private final int width;
    private final DoubleList seen = new DoubleList();

    /** The intervals of a step, of which there are several only along directions. */
    private int targets = 1;

    /** For each step that has been solved, the ends for each target. */
    private double[] lower = {};

    private double[] upper = {};

    StreamRun(Turn turn, Estimand estimand, Options options) {
        this.turn = turn;
        this.estimand = estimand;
        this.options = options;
        width = estimand.width(options);
    }

    @Override
    public double[][] directions() {
        String question = "directions " + String.join(" ", estimand.programWords(options));
        double[] numbers = turn.conversation.stream(
                        question, turn.seconds(0), new double[0], count -> Math.toIntExact(count * width))
                .values();
        if (numbers.length == 0) {
            throw turn.conversation.fail("has no directions");
        }
        targets = numbers.length / width;
        return IntStream.range(0, targets)
                .mapToObj(row -> Arrays.copyOfRange(numbers, row * width, (row + 1) * width))
                .toArray(double[][]::new);
    }

    @Override
    public void foresee(double[] rows) {
        double[] least = new double[Math.multiplyExact(rows.length / width, targets)];
        double[] greatest = new double[least.length];
        if (turn.declaration.betClip().isPresent()) {
            new PlayedBets(turn, options).intervals(rows, least, greatest);
        } else {
            String words = (turn.words(options) + " " + String.join(" ", estimand.programWords(options))).strip();
            turn.intervals(rows.length / width, words, estimand.possible(), rows, least, greatest);
        }
        lower = least;
        upper = greatest;
    }

    @Override
    public void observe(double y) {
        seen.add(y);
    }

    @Override
    public void observe(double reward, double weight) {
        seen.add(reward);
        seen.add(weight);
    }

    @Override
    public void observe(double[] row) {
        Arrays.stream(row).forEach(seen::add);
    }

    /** Where the present step's ends are, once they are solved. */
    private int place(int target) {
        int place = (seen.size() / width - 1) * targets + target;
        if (place >= lower.length) {
            foresee(Arrays.copyOf(seen.array(), seen.size()));
        }
        return place;
    }

    @Override
    public double lower(int target) {
        int place = place(target);
        return place < 0 ? estimand.possible().lower() : lower[place];
    }

    @Override
    public double upper(int target) {
        int place = place(target);
        return place < 0 ? estimand.possible().upper() : upper[place];
    }

    @Override
    public double lower() {
        return lower(0);
    }

    @Override
    public double upper() {
        return upper(0);
    }

    @Override
    public void exchange(State state) {
        Estimator.super.exchange(state);
    }

    @Override
    public void close() {
        turn.close();
    }
}

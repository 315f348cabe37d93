package org.csbench.internal.harness.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.problems.Toy;

/** A value after every stream that a toy can give, step by step. */
final class StreamTree {
    private final Toy toy;
    private final int branches;

    /** At step t, the value of each stream, numbered by its rows as digits with the first step leading. */
    private final double[][] values;

    /** The path of a stream is its value after each step. */
    StreamTree(Toy toy, Function<double[], List<Double>> path) {
        this.toy = toy;
        branches = toy.rows().size();
        int steps = toy.steps();
        values = new double[steps + 1][];
        Arrays.setAll(values, t -> new double[power(t)]);
        for (int leaf = 0; leaf < power(steps); leaf++) {
            List<Double> along = path.apply(stream(steps, leaf));
            for (int t = 1; t <= steps; t++) {
                values[t][leaf / power(steps - t)] = along.get(t - 1);
            }
        }
    }

    private int power(int exponent) {
        return (int) Math.round(Math.pow(branches, exponent));
    }

    private double[] stream(int length, int number) {
        return IntStream.range(0, length)
                .mapToDouble(i -> toy.position(number / power(length - 1 - i) % branches))
                .toArray();
    }

    /** The greatest expected value that a rule for stopping within some steps can reach, by backward induction. */
    double bestStop(int steps) {
        double[] best = values[steps];
        for (int t = steps - 1; t >= 0; t--) {
            double[] earlier = new double[power(t)];
            for (int node = 0; node < earlier.length; node++) {
                for (int branch = 0; branch < branches; branch++) {
                    earlier[node] += toy.chances().get(branch) * best[node * branches + branch];
                }
                earlier[node] = Math.max(earlier[node], values[t][node]);
            }
            best = earlier;
        }
        return best[0];
    }

    /** The fewest steps within which {@link #bestStop} exceeds a bound, or else all of them. */
    int stepsToExceed(double bound) {
        return IntStream.range(1, toy.steps())
                .filter(steps -> !(bestStop(steps) <= bound))
                .findFirst()
                .orElse(toy.steps());
    }

    /** The stream of that length with the greatest value. */
    double[] greatest(int steps) {
        return stream(steps, ArrayUtils.indexOf(values[steps], StatUtils.max(values[steps])));
    }
}

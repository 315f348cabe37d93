package org.csbench.literal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The values so far, with repeats counted, so that a long stream of few values is quick to sum over. */
final class Seen {
    private double[] values = new double[0];
    private double[] counts = new double[0];
    int count;

    void add(double y) {
        int i = 0;
        while (i < values.length && values[i] != y) {
            i++;
        }
        if (i == values.length) {
            values = Arrays.copyOf(values, i + 1);
            counts = Arrays.copyOf(counts, i + 1);
            values[i] = y;
        }
        counts[i]++;
        count++;
    }

    double sum(DoubleUnaryOperator term) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += counts[i] * term.applyAsDouble(values[i]);
        }
        return sum;
    }

    double mean() {
        return count == 0 ? 0 : sum(y -> y) / count;
    }

    double squaresAbout(double m) {
        return sum(y -> (y - m) * (y - m));
    }

    /** Σ(1 − y/m)^k for k up to an order, or the same on 1 − y and 1 − m. */
    double[] shortfalls(double m, boolean upward, int order) {
        double[] sums = new double[order + 1];
        for (int i = 0; i < values.length; i++) {
            double x = upward ? (m - values[i]) / m : (values[i] - m) / (1 - m);
            double term = counts[i];
            for (int k = 0; k <= order; k++) {
                sums[k] += term;
                term *= x;
            }
        }
        return sums;
    }

    /** The least of a function over the values. */
    double least(DoubleUnaryOperator term) {
        return Arrays.stream(values).map(term).min().orElseThrow();
    }

    /** The λ between two limits that maximises Σ log(1 + λ(y−m)), by Newton's method in a bracket. */
    double bestBet(double m, double least, double greatest, double guess) {
        if (slope(m, greatest) >= 0 || slope(m, least) <= 0) {
            return slope(m, 0) > 0 ? greatest : slope(m, 0) < 0 ? least : 0;
        }
        double low = least;
        double high = greatest;
        double bet = guess;
        for (int round = 0; round < 200; round++) {
            double at = bet > low && bet < high ? bet : (low + high) / 2;
            double slope = slope(m, at);
            bet = at + slope / sum(y -> Math.pow((y - m) / (1 + at * (y - m)), 2));
            if (slope * (bet - at) < 1e-20) {
                break;
            }
            low = slope > 0 ? at : low;
            high = slope > 0 ? high : at;
        }
        return Math.max(low, Math.min(high, bet));
    }

    private double slope(double m, double bet) {
        double slope = 0;
        for (int i = 0; i < values.length; i++) {
            slope += counts[i] * (values[i] - m) / Math.max(1e-300, 1 + bet * (values[i] - m));
        }
        return slope;
    }
}

package org.csbench.internal.math.methods.policy;

import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.State;

/** MOPE's next bet: the λ of its triangle that maximises λ·Σz − ψ·λᵀ(Σzzᵀ)λ, where z = (w − 1, x − m). */
final class TriangleBet {
    private static final double PSI = 4 * Logs.LOG_2 - 2;

    /** While the determinant of Σzzᵀ is at most this share of its diagonal's product, only the corners are tried. */
    private static final double SINGULAR = 1e-9;

    double onWeight;
    double onValue;

    private final double[][] corners;

    /** The number of steps, the means of w − 1 and x, and the sums of products about those means. */
    private double steps;

    private double meanWeight;
    private double meanValue;
    private double weightSquares;
    private double products;
    private double valueSquares;

    /** Σz and Σzzᵀ at the mean that is bet against, and the best objective so far. */
    private double sumW;

    private double sumX;
    private double ww;
    private double wx;
    private double xx;
    private double best;

    TriangleBet(double maxWeight) {
        corners = new double[][] {{0.5, 0}, {0, 0.5}, {-0.5 / (maxWeight - 1), 0}};
    }

    void observe(double excessWeight, double x) {
        steps++;
        double weightStep = excessWeight - meanWeight;
        double valueStep = x - meanValue;
        meanWeight += weightStep / steps;
        meanValue += valueStep / steps;
        weightSquares += weightStep * (excessWeight - meanWeight);
        products += weightStep * (x - meanValue);
        valueSquares += valueStep * (x - meanValue);
    }

    /** Sets the bet against m, which is 0 before the first step. */
    void choose(double m) {
        if (steps == 0) {
            return;
        }
        sumW = steps * meanWeight;
        sumX = steps * (meanValue - m);
        ww = weightSquares + sumW * meanWeight;
        wx = products + sumX * meanWeight;
        xx = valueSquares + sumX * (meanValue - m);
        best = Double.NEGATIVE_INFINITY;
        double determinant = ww * xx - wx * wx;
        if (determinant <= SINGULAR * ww * xx) {
            for (double[] corner : corners) {
                offer(corner[0], corner[1]);
            }
            return;
        }
        onWeight = (xx * sumW - wx * sumX) / (2 * PSI * determinant);
        onValue = (ww * sumX - wx * sumW) / (2 * PSI * determinant);
        if (onValue < 0 || onValue + Math.max(onWeight, 0.5 * onWeight / corners[2][0]) > 0.5) {
            for (int edge = 0; edge < corners.length; edge++) {
                offerBestOn(corners[edge], corners[(edge + 1) % corners.length]);
            }
        }
    }

    private void offerBestOn(double[] from, double[] to) {
        double alongW = to[0] - from[0];
        double alongX = to[1] - from[1];
        double rise = alongW * sumW + alongX * sumX - 2 * PSI * form(alongW, alongX, from[0], from[1]);
        double share = Math.max(0, Math.min(1, rise / (2 * PSI * form(alongW, alongX, alongW, alongX))));
        offer(from[0] + share * alongW, from[1] + share * alongX);
    }

    private void offer(double weightBet, double valueBet) {
        double objective = weightBet * sumW + valueBet * sumX - PSI * form(weightBet, valueBet, weightBet, valueBet);
        if (objective > best) {
            best = objective;
            onWeight = weightBet;
            onValue = valueBet;
        }
    }

    /** aᵀ(Σzzᵀ)b. */
    private double form(double aWeight, double aValue, double bWeight, double bValue) {
        return aWeight * (ww * bWeight + wx * bValue) + aValue * (wx * bWeight + xx * bValue);
    }

    void exchange(State state) {
        steps = state.number("steps", steps);
        meanWeight = state.number("mean-weight", meanWeight);
        meanValue = state.number("mean-value", meanValue);
        weightSquares = state.number("weight-squares", weightSquares);
        products = state.number("products", products);
        valueSquares = state.number("value-squares", valueSquares);
    }
}

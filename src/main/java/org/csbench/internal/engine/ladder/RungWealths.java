package org.csbench.internal.engine.ladder;

import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.engine.inversion.Expansion;
import org.csbench.internal.numerics.Exponential;

/** The wealths of one direction's rungs at one mean. */
final class RungWealths {
    /** A rung this far below the richest adds 3e-20 of it, which leaves room for their weights to differ. */
    private static final double NEGLIGIBLE = 45;

    /** If the p-th term of a log wealth is under this to the p, over p, then eight terms give the wealth to 2e-11. */
    private static final double TAIL = 1.0 / 16;

    final Direction direction;

    /** For each rung: its log wealth less up to log 2, or a bound on that if it is negligible; and its weighted term. */
    final double[] logs;

    final double[] terms;

    /** The greatest of the logs. */
    double greatest;

    private final LadderWealth ladder;
    private final Winnings winnings;
    private final Prices prices;

    /** The log wealth of a small rung is Σ c_p·size^p / p, with p from 1. */
    private final double[] series = new double[Winnings.ORDER];

    /** From this rung on, the wealths are so near 1 that they are summed together. */
    int tail;

    /** The sum of their wealths, and the first coefficients of a wealth there in powers of the size. */
    private double tailSum;

    private final double[] tailSeries = new double[4];

    /** For each rung, Σλ and Σλ² over its steps, with λ = θ/(1 + θm). */
    private final double[] betSums;

    private final double[] squareSums;

    private double price;

    /** The first rung that may not be negligible. */
    private int boldestLive;

    RungWealths(LadderWealth ladder, Winnings winnings) {
        this.ladder = ladder;
        this.winnings = winnings;
        direction = winnings.direction;
        prices = new Prices(ladder);
        logs = new double[ladder.rungs.count()];
        terms = new double[ladder.rungs.count()];
        betSums = new double[ladder.rungs.count()];
        squareSums = new double[ladder.rungs.count()];
    }

    /** The weighted sum of the wealths, over exp(logScale). The first rung of the tail stands in for it, with no weight. */
    double sum(double mean, double logScale) {
        double m = direction.view(mean);
        expand(m);
        greatest = tail < logs.length ? 0 : Double.NEGATIVE_INFINITY;
        // Separate loops, as the processor overlaps more of their short turns.
        smallRungs();
        boldRungs(m);
        price = m;
        tailSum = sumTail(logScale);
        if (tail < logs.length) {
            logs[tail] = 0;
            terms[tail] = 0;
        }
        return weigh(logScale) + tailSum;
    }

    /** The sum over the tail of term·size^p, for p up to 3, to five digits. */
    double tailMoment(int p) {
        double[] w = ladder.rungs.tailMoments[tail];
        double[] b = tailSeries;
        return b[0] * (w[p] + w[p + 1] * b[1] + w[p + 2] * b[2] + w[p + 3] * b[3]);
    }

    /** Adds the rungs as they were last summed. */
    void addTo(Expansion expansion) {
        for (int k = boldestLive; k < ladder.bold; k++) {
            betSums[k] = prices.slope(k);
            squareSums[k] = prices.bend(k);
        }
        double[] s = ladder.scaleSums;
        for (int k = ladder.bold; k < tail; k++) {
            double size = ladder.rungs.sizes[k];
            double x = size * price;
            double square = x * x;
            double high = s[4] - x * s[5] + square * (s[6] - x * s[7]);
            betSums[k] = size * (s[0] - x * s[1] + square * (s[2] - x * s[3] + square * high));
            squareSums[k] = size * size * (s[1] - 2 * x * s[2] + 3 * square * s[3]);
        }
        expansion.add(terms, betSums, squareSums, boldestLive, tail, direction.sign);
        double second = tailMoment(2);
        double slope = s[0] * tailMoment(1) - price * (s[1] * second - price * s[2] * tailMoment(3));
        expansion.addRough(tailSum, direction.sign * slope, (s[0] * s[0] + s[1]) * second);
    }

    private void expand(double m) {
        double[] won = winnings.powerSums;
        double[] scales = ladder.scaleSums;
        double square = m * m;
        double fourth = square * square;
        series[0] = won[0] - m * scales[0];
        series[1] = square * scales[1] - won[1];
        series[2] = won[2] - square * m * scales[2];
        series[3] = fourth * scales[3] - won[3];
        series[4] = won[4] - fourth * m * scales[4];
        series[5] = fourth * square * scales[5] - won[5];
        series[6] = won[6] - fourth * (square * m) * scales[6];
        series[7] = fourth * fourth * scales[7] - won[7];
        // The sums of squares bound the higher powers.
        double squares = won[1] + square * scales[1];
        double reach = series[0] * series[0] > squares ? series[0] * series[0] : squares;

        int depth = (Math.getExponent(reach * ladder.rungs.unit * ladder.rungs.unit / (TAIL * TAIL)) + 2) >> 1;
        tail = Math.max(ladder.bold, ladder.rungs.firstFrom(depth));
    }

    /** The exponential of a power series is one whose n-th coefficient is Σ c_p·b_(n−p) / n. */
    private double sumTail(double logScale) {
        double[] c = series;
        double b1 = c[0];
        double b2 = (c[1] + c[0] * b1) * 0.5;
        double b3 = (c[2] + c[1] * b1 + c[0] * b2) * (1.0 / 3);
        double b4 = (c[3] + c[2] * b1 + c[1] * b2 + c[0] * b3) * 0.25;
        double b5 = (c[4] + c[3] * b1 + c[2] * b2 + c[1] * b3 + c[0] * b4) * 0.2;
        double b6 = (c[5] + c[4] * b1 + c[3] * b2 + c[2] * b3 + c[1] * b4 + c[0] * b5) * (1.0 / 6);
        double b7 = (c[6] + c[5] * b1 + c[4] * b2 + c[3] * b3 + c[2] * b4 + c[1] * b5 + c[0] * b6) * (1.0 / 7);
        double b8 = (c[7] + c[6] * b1 + c[5] * b2 + c[4] * b3 + c[3] * b4 + c[2] * b5 + c[1] * b6 + c[0] * b7) * 0.125;
        double[] w = ladder.rungs.tailMoments[tail];
        double sum =
                w[0] + w[1] * b1 + w[2] * b2 + w[3] * b3 + w[4] * b4 + w[5] * b5 + w[6] * b6 + w[7] * b7 + w[8] * b8;
        tailSeries[0] = logScale == 0 || tail == logs.length ? 1 : Math.exp(-logScale);
        tailSeries[1] = b1;
        tailSeries[2] = b2;
        tailSeries[3] = b3;
        return sum * tailSeries[0];
    }

    private void smallRungs() {
        double[] sizes = ladder.rungs.sizes;
        double[] weights = ladder.rungs.weights;
        double c1 = series[0];
        double c2 = series[1] * 0.5;
        double c3 = series[2] * (1.0 / 3);
        double c4 = series[3] * 0.25;
        double c5 = series[4] * 0.2;
        double c6 = series[5] * (1.0 / 6);
        double c7 = series[6] * (1.0 / 7);
        double c8 = series[7] * 0.125;
        double most = greatest;
        for (int k = ladder.bold; k < tail; k++) {
            double x = sizes[k];
            double square = x * x;
            double high = c5 + x * c6 + square * (c7 + x * c8);
            double log = x * (c1 + x * c2) + square * x * (c3 + x * c4 + square * high);
            logs[k] = log;
            terms[k] = weights[k];
            if (log > most) {
                most = log;
            }
        }
        greatest = most;
    }

    private void boldRungs(double m) {
        prices.moveTo(m);
        double[] weights = ladder.rungs.weights;
        boldestLive = ladder.bold;
        for (int k = ladder.bold - 1; k >= 0; k--) {
            double most = winnings.logParts[k] - prices.least(k);
            if (most < greatest - NEGLIGIBLE) {
                logs[k] = most;
                terms[k] = 0;
            } else {
                double log = winnings.logParts[k] - prices.logPrice(k);
                logs[k] = log;
                terms[k] = weights[k] * winnings.mantissas[k];
                boldestLive = k;
                if (log > greatest) {
                    greatest = log;
                }
            }
        }
    }

    /** Multiplies the terms by their exponentials, and sums them. */
    private double weigh(double logScale) {
        double sum = 0;
        for (int k = boldestLive; k < tail; k++) {
            terms[k] *= Exponential.of(logs[k] - logScale);
            sum += terms[k];
        }
        return sum;
    }
}

package org.csbench.literal;

import java.util.stream.IntStream;
import org.csbench.Interval;

/** Each rung's numerator as a sum of logarithms, and its denominator from the count of steps at each level. */
final class LiteralLadder implements Literal {
    private static final int[] RUNGS =
            IntStream.concat(IntStream.of(-5, -2), IntStream.rangeClosed(0, 21)).toArray();

    private static final double[] SCALES =
            IntStream.range(0, 100).mapToDouble(j -> Math.pow(2, j / 4.0)).toArray();

    private final Seen seen = new Seen();
    private final int[] stepsAtLevel = new int[SCALES.length];
    private final double[] up = new double[RUNGS.length];
    private final double[] down = new double[RUNGS.length];

    @Override
    public void observe(double y, Interval before) {
        double variance = (1.0 / 16 + seen.squaresAbout(seen.mean())) / (seen.count + 1);
        int level = (int) Math.round(-2 * Math.log(variance) / Math.log(2));
        stepsAtLevel[level]++;
        for (int k = 0; k < RUNGS.length; k++) {
            double stake = Math.scalb(SCALES[level], -RUNGS[k]);
            up[k] += Math.log1p(stake * y);
            down[k] += Math.log1p(stake * (1 - y));
        }
        seen.add(y);
    }

    @Override
    public double evidence(double m) {
        double total = Double.NEGATIVE_INFINITY;
        double weights = 0;
        for (int k = 0; k < RUNGS.length; k++) {
            double weight = RUNGS[k] == -5 ? 2 : Math.scalb(1.0, Math.min(0, 8 - RUNGS[k]));
            double size = Math.scalb(1.0, -RUNGS[k]);
            double upward = up[k];
            double downward = down[k];
            for (int j = 0; j < SCALES.length; j++) {
                if (stepsAtLevel[j] > 0) {
                    upward -= stepsAtLevel[j] * Math.log(1 + size * SCALES[j] * m);
                    downward -= stepsAtLevel[j] * Math.log(1 + size * SCALES[j] * (1 - m));
                }
            }
            total = Literal.logSum(total, Math.log(weight) + Literal.logSum(upward, downward));
            weights += 2 * weight;
        }
        return total - Math.log(weights);
    }
}

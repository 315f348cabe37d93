package org.csbench.literal;

import java.util.stream.IntStream;
import org.csbench.Interval;

/** Stakes, as 57 sums of logarithms a side. */
final class LiteralStakes implements Literal {
    private static final double TOTAL_WEIGHT =
            IntStream.rangeClosed(-26, 30).mapToDouble(LiteralStakes::weight).sum();

    private final double[][] sums = new double[2][57];
    private int steps;

    private static double weight(int k) {
        return 1 / (16 + Math.pow(k - 2, 2));
    }

    @Override
    public void observe(double y, Interval before) {
        steps++;
        for (int k = -26; k <= 30; k++) {
            sums[0][k + 26] += Math.log1p(Math.scalb(y, k));
            sums[1][k + 26] += Math.log1p(Math.scalb(1 - y, k));
        }
    }

    @Override
    public double evidence(double m) {
        return Math.max(logWealth(sums[0], m), logWealth(sums[1], 1 - m)) - Math.log(2);
    }

    private double logWealth(double[] won, double price) {
        return IntStream.rangeClosed(-26, 30)
                .mapToDouble(k ->
                        Math.log(weight(k) / TOTAL_WEIGHT) + won[k + 26] - steps * Math.log1p(Math.scalb(price, k)))
                .reduce(Literal::logSum)
                .orElseThrow();
    }
}

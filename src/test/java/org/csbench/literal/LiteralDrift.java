package org.csbench.literal;

import java.util.stream.IntStream;
import org.csbench.Interval;

/** The methods for a drifting mean. */
final class LiteralDrift implements Literal {
    static final double ZETA = zeta();

    private static final double[] LOG_WEIGHTS =
            IntStream.rangeClosed(-4, 21).mapToDouble(LiteralDrift::logWeight).toArray();
    private static final double[] BETS = IntStream.range(0, 70)
            .mapToDouble(j -> 0.5 * Math.pow(1.6, -j - 0.5))
            .toArray();

    /** Li₂(0.95) is 1.44063379697. */
    private static final double SCALE = (1 + 1.4406337969700393 / (0.95 * Math.PI * Math.PI / 6)) / 2;

    private final String name;
    private final double delta;
    private double steps;
    private double sum;
    private double squares;
    private double forecast = 0.5;

    /** For each direction: each rung's log wealth at m = 0, and each of Mineiro's V_j. */
    private final double[][] rungs = new double[2][26];

    private final double[][] variances = new double[2][70];

    LiteralDrift(String name, double delta) {
        this.name = name;
        this.delta = delta;
    }

    /** ζ(1.4), by Euler and Maclaurin. */
    private static double zeta() {
        double head =
                IntStream.range(1, 1000).mapToDouble(n -> Math.pow(n, -1.4)).sum();
        return head + Math.pow(1000, -0.4) / 0.4 + Math.pow(1000, -1.4) / 2 + 1.4 * Math.pow(1000, -2.4) / 12;
    }

    /** Of rung k of the short ladder. */
    static double logWeight(int k) {
        double total = IntStream.rangeClosed(-4, 21)
                .mapToDouble(i -> Math.scalb(1.0, Math.min(0, Math.min(i, 6 - i))))
                .sum();
        return Math.log(Math.scalb(1.0, Math.min(0, Math.min(k, 6 - k))) / total);
    }

    @Override
    public void observe(double y, Interval before) {
        double error = y - (0.5 + sum) / (steps + 1);
        squares += error * error;
        for (int down = 0; down < 2; down++) {
            for (int k = -4; k <= 21 && name.equals("drift-ladder"); k++) {
                double stake = Math.scalb(1.0, -k);
                double z = Math.min(down == 0 ? forecast : 1 - forecast, 0.75 / stake);
                rungs[down][k + 4] += stake * z + Math.log1p(stake * ((down == 0 ? y : 1 - y) - z));
            }
            double e = down == 0 ? error : -error;
            for (int j = 0; j < variances[down].length && name.equals("mineiro"); j++) {
                variances[down][j] += Math.pow(BETS[j] * e, 2) / 2 / (e <= 0 ? 1 - BETS[j] : 1);
            }
        }
        steps++;
        sum += y;
        forecast += (y - forecast) / Math.sqrt(steps + 1);
    }

    @Override
    public double evidence(double m) {
        int down = m > sum / steps ? 1 : 0;
        double excess = Math.abs(sum - steps * m);
        double log = Double.NEGATIVE_INFINITY;
        switch (name) {
            case "drift-ladder" -> {
                for (int k = -4; k <= 21; k++) {
                    log = Literal.logSum(
                            log,
                            LOG_WEIGHTS[k + 4] + rungs[down][k + 4] - Math.scalb(steps * (down == 0 ? m : 1 - m), -k));
                }
            }
            case "mineiro" -> {
                for (int j = 0; j < variances[down].length; j++) {
                    log = Literal.logSum(
                            log,
                            Math.log(SCALE * 0.6) - (j + 1) * Math.log(1.6) + BETS[j] * excess - variances[down][j]);
                }
            }
            case "stitched-eb" -> {
                double v = Math.max(1, squares);
                double level =
                        1.4 * Math.log(Math.log(2 * v)) + Math.log(2 * ZETA / (delta * Math.pow(Math.log(2), 1.4)));
                double k1 = (Math.pow(2, 0.25) + Math.pow(2, -0.25)) / Math.sqrt(2);
                double k2 = (Math.sqrt(2) + 1) / 2;
                return 1e5 * (excess - Math.sqrt(k1 * k1 * v * level + k2 * k2 * level * level) - k2 * level) / steps
                        - Math.log(delta);
            }
            default -> {
                double level = 2 * Math.log(1 / delta);
                double rho = 1000 / (4 * (level + Math.log(1 + level)));
                return excess * excess / (2 * (steps / 4 + rho)) - Math.log(1 + steps / (4 * rho)) / 2;
            }
        }
        return log - Math.log(2);
    }
}

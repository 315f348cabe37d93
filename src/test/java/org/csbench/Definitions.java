package org.csbench;

import java.util.stream.DoubleStream;
import org.csbench.internal.math.numerics.Logs;

/** The wealths of Waudby-Smith and Ramdas, straight from their definitions and at any cost in time. */
public final class Definitions {
    private Definitions() {}

    /** The log wealth at m after each step. A population of 0 means sampling with replacement. */
    public static double[] logWealths(String name, double[] stream, double m, double delta, int population) {
        String[] parts = name.split(":", 2);
        String method = parts[0];
        double c = parts.length == 1 ? 0.5 : Double.parseDouble(parts[1]);
        int bettors = method.equals("dkelly") ? 20 : method.equals("up") ? 64 : method.equals("hedged") ? 2 : 1;
        double[] logs = new double[bettors];
        double[] path = new double[stream.length];
        double sum = 0;
        double squares = 0.25;
        for (int i = 0; i < stream.length; i++) {
            double target = population == 0 ? m : (population * m - sum) / (population - i);
            double gap = (0.5 + sum) / (i + 1) - target;
            double variance = squares / (i + 1);
            double plugIn = Math.sqrt(2 * Math.log(2 / delta) / (variance * (i + 1) * Math.log(i + 2)));
            for (int j = 0; j < bettors; j++) {
                double bet =
                        switch (method) {
                            case "hedged" -> clip(j == 0 ? plugIn : -plugIn, target, c);
                            case "agrapa" -> clip(gap / (variance + gap * gap), target, c);
                            case "grapa" -> bestBet(stream, i, target, c);
                            case "dkelly" -> (j % 10 + 1) / 11.0 / (j < 10 ? target : target - 1);
                            default ->
                                (Math.pow(Math.sin(Math.PI * (j + 0.5) / 128), 2) - target) / (target * (1 - target));
                        };
                logs[j] += Math.log(1 + bet * (stream[i] - target));
            }
            sum += stream[i];
            squares += Math.pow(stream[i] - (0.5 + sum) / (i + 2), 2);
            boolean impossible = population > 0 && (m * population < sum || m * population > sum + population - i - 1);
            double total = DoubleStream.of(logs)
                    .reduce(method.equals("hedged") ? Math::max : Logs::sum)
                    .orElseThrow();
            path[i] = impossible ? Double.POSITIVE_INFINITY : total - Math.log(bettors);
        }
        return path;
    }

    private static double clip(double bet, double m, double c) {
        return Math.max(-c / (1 - m), Math.min(c / m, bet));
    }

    private static double bestBet(double[] stream, int length, double m, double c) {
        double low = -c / (1 - m);
        double high = c / m;
        for (int round = 0; round < 45 && length > 0; round++) {
            double middle = (low + high) / 2;
            double slope = 0;
            for (int i = 0; i < length; i++) {
                slope += (stream[i] - m) / (1 + middle * (stream[i] - m));
            }
            low = slope > 0 ? middle : low;
            high = slope > 0 ? high : middle;
        }
        return length == 0 ? 0 : low;
    }
}

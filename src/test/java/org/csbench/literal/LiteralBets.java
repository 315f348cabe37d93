package org.csbench.literal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.csbench.Interval;
import org.csbench.internal.math.numerics.Normal;

/** The methods whose bets change from step to step. Each mean that is asked about plays the stream from its start. */
final class LiteralBets implements Literal {
    /** A value, with the forecasts and the plug-in bets from before it. */
    private record Step(double y, double mean, double variance, double forecastVariance, double up, double down) {}

    private static final double PARTS = 512;
    private static final double[] QUANTILES = IntStream.range(0, 30 * 512)
            .mapToDouble(i -> Normal.upperQuantile(Math.exp(-Math.pow(1 + i / PARTS, 2) / 2)))
            .toArray();

    private final String name;
    private final double threshold;
    private final int plan;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Double, Play> plays = new HashMap<>();
    private double sum = 0.5;
    private double squares = 0.25;
    private double forecastSquares = 0.25;

    LiteralBets(String name, double delta, int plan) {
        this.name = name;
        this.plan = plan;
        threshold = Math.log(2 / delta);
    }

    @Override
    public void observe(double y, Interval before) {
        double t = steps.size() + 1;
        double mean = sum / t;
        double variance = squares / t;
        double up = Math.sqrt(2 * threshold / (variance * (name.equals("hedged") ? t * Math.log(1 + t) : plan)));
        double down = up;
        if (name.equals("conbo")) {
            up = Math.max(0, lowerBoundBet(mean, variance, before.lower()));
            down = Math.max(0, -lowerBoundBet(mean, variance, before.upper()));
        }
        steps.add(new Step(y, mean, variance, forecastSquares / t, up, down));
        sum += y;
        forecastSquares += (y - mean) * (y - mean);
        squares += Math.pow(y - sum / (t + 1), 2);
    }

    private static double lowerBoundBet(double mean, double variance, double m) {
        double gap = mean - m;
        return gap / ((gap > 0 ? m : 1 - m) * Math.abs(gap) + variance + gap * gap);
    }

    /** Cubics in √(−2 log p) through exact quantiles, to 1e-10. Solving for each of millions would take half a minute. */
    private static double quantile(double p) {
        double place = (Math.sqrt(-2 * Math.log(p)) - 1) * PARTS;
        int i = (int) place;
        double x = place - i;
        return QUANTILES[i] * (x * x - 1) * (x - 2) / 2
                - QUANTILES[i - 1] * x * (x - 1) * (x - 2) / 6
                - QUANTILES[i + 1] * x * (x + 1) * (x - 2) / 2
                + QUANTILES[i + 2] * x * (x * x - 1) / 6;
    }

    @Override
    public double evidence(double m) {
        Play play = plays.computeIfAbsent(m, Play::new);
        while (play.taken < steps.size()) {
            play.take(steps.get(play.taken));
        }
        return play.greatest;
    }

    private final class Play {
        private final double m;
        private final Seen seen = new Seen();
        private int taken;
        private double greatest = Double.NEGATIVE_INFINITY;

        /** The log wealth, which is that of the upward capital where there are two. */
        private double up;

        private double down;
        private double bet;
        private double sumOfGains;
        private double sumOfSquares;
        private double sumOfCubes;

        Play(double m) {
            this.m = m;
        }

        void take(Step step) {
            double x = step.y() - m;
            switch (name) {
                case "hedged", "hedged-ci", "conbo" -> {
                    double caution = name.equals("hedged-ci") ? 0.75 : 0.5;
                    both(Math.min(step.up(), caution / m) * x, -Math.min(step.down(), caution / (1 - m)) * x);
                }
                case "star" -> {
                    both(star(up, m) * x, -star(down, 1 - m) * x);
                    sumOfSquares += x * x;
                }
                case "ge" -> both(gaussian(up, m, step) * x, -gaussian(down, 1 - m, step) * x);
                default -> {
                    double caution = name.equals("halley") ? 0.97 : 0.5;
                    bet = Math.max(-caution / (1 - m), Math.min(caution / m, unclipped(step)));
                    up += Math.log(1 + bet * x);
                    greatest = Math.max(greatest, up);
                    if (name.equals("ons")) {
                        double gradient = x / (1 + bet * x);
                        sumOfSquares += gradient * gradient;
                        bet += 2 * gradient / ((2 - Math.log(3)) * (1 + sumOfSquares));
                    } else if (name.equals("grapa")) {
                        seen.add(step.y());
                    } else if (name.equals("halley")) {
                        sumOfGains += x;
                        sumOfSquares += x * x;
                        sumOfCubes += x * x * x;
                    }
                }
            }
            taken++;
        }

        private void both(double upwardGain, double downwardGain) {
            up += Math.log(Math.max(0, 1 + upwardGain));
            down += Math.log(Math.max(0, 1 + downwardGain));
            greatest = Math.max(greatest, Math.max(up, down) - Math.log(2));
        }

        private double unclipped(Step step) {
            double gap = step.mean() - m;
            return switch (name) {
                case "agrapa" -> gap / (step.variance() + gap * gap);
                case "lbow" -> lowerBoundBet(step.mean(), step.variance(), m);
                case "grapa" -> seen.bestBet(m, -0.5 / (1 - m), 0.5 / m, bet);
                case "halley" -> halley(sumOfGains, m * (1 - m) + sumOfSquares, sumOfCubes);
                default -> bet;
            };
        }

        private double halley(double s, double q, double c) {
            double divisor = q + ((s > 0 ? m : 1 - m) * Math.abs(s) - s * c / q) / 2;
            return divisor > 0 ? s / divisor : s * Double.POSITIVE_INFINITY;
        }

        private double star(double logWealth, double price) {
            double tau = taken + 1e-4;
            double v = Math.min(sumOfSquares / tau + (price + 1e-4) * plan / (tau * tau), price * (1 - price) + 1e-4);
            return Math.min(Math.sqrt(2 * Math.max(0, threshold - logWealth) / ((plan - tau) * v)), 1 / (price + 1e-4));
        }

        private double gaussian(double logWealth, double price, Step step) {
            double p = Math.exp(logWealth - threshold);
            if (p >= 1 || p < 1e-200) {
                return 0;
            }
            double z = quantile(Math.min(p, 1 - p));
            double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            return Math.min(density / (p * Math.sqrt((plan - taken) * step.forecastVariance())), 1 / price);
        }
    }
}

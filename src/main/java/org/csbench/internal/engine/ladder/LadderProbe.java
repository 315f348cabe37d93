package org.csbench.internal.engine.ladder;

import java.util.stream.Stream;
import org.csbench.internal.engine.inversion.Allowance;
import org.csbench.internal.engine.inversion.BetSpread;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.numerics.Logs;

/** Sums the rungs of a {@link LadderWealth} at one mean. */
final class LadderProbe implements Probe {
    /** A rung this far below the richest adds 3e-20 of it, which leaves room for their weights to differ. */
    private static final double NEGLIGIBLE = 45;

    /** A skip may not let such a rung climb nearer than this. */
    private static final double HARMLESS = 20;

    /** Up to here a Taylor polynomial gives exp to 2e-13. */
    private static final double SMALL_LOG = 0.125;

    /** Wealths within e^±300 are summed as they are. */
    private static final double PLAIN_RANGE = 300;

    /** The coefficients of log(1 + x). */
    private static final double[] LOG_TERMS = {1, -1.0 / 2, 1.0 / 3, -1.0 / 4, 1.0 / 5, -1.0 / 6, 1.0 / 7, -1.0 / 8};

    private final LadderWealth ladder;
    private final Prices[] prices;

    /** For each direction and rung: the wealth is factor·exp(log), with the factor in [1,2), and its weighted term. */
    private final double[][] logs;

    private final double[][] factors;
    private final double[][] terms;

    /** The log wealth of the small rungs, as coefficients of the powers of the size. */
    private final double[] series = new double[Winnings.ORDER];

    private final BetSpread mixture = new BetSpread();
    private double last;
    private double greatest;
    private double total;

    LadderProbe(LadderWealth ladder) {
        this.ladder = ladder;
        int directions = ladder.winnings.length;
        prices = Stream.generate(() -> new Prices(ladder)).limit(directions).toArray(Prices[]::new);
        logs = new double[directions][ladder.rungs.count()];
        factors = new double[directions][ladder.rungs.count()];
        terms = new double[directions][ladder.rungs.count()];
    }

    @Override
    public double logWealth(double m) {
        ladder.catchUp();
        last = m;
        greatest = Double.NEGATIVE_INFINITY;
        for (int d = 0; d < logs.length; d++) {
            double price = ladder.winnings[d].direction.view(m);
            smallRungs(ladder.winnings[d], price, logs[d]);
            boldRungs(ladder.winnings[d], prices[d], price, logs[d], factors[d]);
        }
        double logScale = Math.abs(greatest) < PLAIN_RANGE ? 0 : greatest;
        total = 0;
        for (int d = 0; d < logs.length; d++) {
            total += sum(logs[d], factors[d], logScale, terms[d]);
        }
        return logScale + Math.log(total / logs.length);
    }

    private void boldRungs(Winnings winnings, Prices denominators, double m, double[] log, double[] factor) {
        denominators.moveTo(m);
        for (int k = 0; k < ladder.bold; k++) {
            int exponent = Math.getExponent(winnings.products[k]);
            // Math.scalb, without its loop.
            factor[k] = winnings.products[k] * Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
            log[k] = winnings.folded[k] + exponent * Logs.LOG_2 - denominators.logPrice(k);
            if (log[k] > greatest) {
                greatest = log[k];
            }
        }
    }

    private void smallRungs(Winnings winnings, double m, double[] log) {
        double scale = Levels.scale(ladder.level);
        double scalePower = 1;
        double meanPower = 1;
        double[] c = series;
        for (int p = 0; p < c.length; p++) {
            scalePower *= scale;
            meanPower *= m;
            c[p] = winnings.powerSum(p, scalePower) - meanPower * (ladder.earlierScales[p] + ladder.steps * scalePower);
            c[p] *= LOG_TERMS[p];
        }
        for (int k = ladder.bold; k < log.length; k++) {
            double x = ladder.rungs.sizes[k];
            double square = x * x;
            double high = c[4] + x * c[5] + square * (c[6] + x * c[7]);
            log[k] = x * (c[0] + x * c[1] + square * (c[2] + x * c[3] + square * high));
            if (log[k] > greatest) {
                greatest = log[k];
            }
        }
    }

    private double sum(double[] log, double[] factor, double logScale, double[] term) {
        double[] weights = ladder.rungs.weights;
        double sum = 0;
        for (int k = 0; k < log.length; k++) {
            term[k] = log[k] < greatest - NEGLIGIBLE
                    ? 0
                    : weights[k] * (k < ladder.bold ? factor[k] : 1) * exp(log[k] - logScale);
            sum += term[k];
        }
        return sum;
    }

    private static double exp(double x) {
        if (Math.abs(x) > SMALL_LOG) {
            return Math.exp(x);
        }
        double square = x * x;
        double high = 1.0 / 24 + x * (1.0 / 120) + square * (1.0 / 720 + x * (1.0 / 5040));
        return 1 + x + square * (0.5 + x * (1.0 / 6) + square * high);
    }

    /** Until the level changes, a rung is the constant bet λ = θ/(1 + θm). */
    @Override
    public void allow(double gap, Allowance allowance) {
        double mean = 0;
        double meanSquare = 0;
        double least = 0;
        double most = 0;
        double limit = Double.POSITIVE_INFINITY;
        for (int d = 0; d < logs.length; d++) {
            Direction direction = ladder.winnings[d].direction;
            double price = direction.view(last);
            for (int k = 0; k < terms[d].length; k++) {
                double bet = direction.sign * ladder.stakes[k] / (1 + ladder.stakes[k] * price);
                double room = greatest - HARMLESS - logs[d][k];
                mean += terms[d][k] * bet;
                meanSquare += terms[d][k] * bet * bet;
                if (room < 1) {
                    least = bet < least ? bet : least;
                    most = bet > most ? bet : most;
                } else if (room < limit * Math.abs(bet)) {
                    limit = room / Math.abs(bet);
                }
            }
        }
        mixture.clear();
        mixture.include(0, mean / total, meanSquare / total, least, most);
        mixture.allow(gap, allowance);
        allowance.limit(limit);
    }
}

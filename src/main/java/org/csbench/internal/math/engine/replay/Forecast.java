package org.csbench.internal.math.engine.replay;

import org.csbench.Side;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** Waudby-Smith and Ramdas's running estimates: μ̃ = (½ + s)/(t+1) and σ̃² = (¼ + Σ(y_i − μ̃_i)²)/(t+1). */
public class Forecast {
    /** Their usual c: no bet may stake more than this share of the largest safe one. */
    public static final double CAUTION = 0.5;

    private final Tally tally = new Tally();

    private double squares = 0.25;

    public void observe(double y) {
        tally.add(y);

        double residual = y - mean();
        squares += residual * residual;
    }

    public long count() {
        return tally.count();
    }

    public double mean() {
        return (0.5 + tally.sum()) / (tally.count() + 1);
    }

    public double variance() {
        return squares / (tally.count() + 1);
    }

    /** The predictable plug-in bet for the next step t: √(2·threshold / (variance·t·log(1+t))). */
    public double plugInBet(double threshold, double variance) {
        double t = tally.count() + 1.0;
        return Math.sqrt(2 * threshold / (variance * t * Math.log(1 + t)));
    }

    /** LBOW's bet against m, before clipping: g/(ω|g| + σ̃² + g²), with g = μ̃ − m. */
    public static double lowerBoundBet(double mean, double variance, double m) {
        double gap = mean - m;
        return gap / (Math.max(m * gap, (m - 1) * gap) + variance + gap * gap);
    }

    /** The log wealth at which one direction rejects: log(2/δ) for two sides, and log(1/δ) for one. */
    public static double threshold(Settings settings) {
        return (settings.side() == Side.BOTH ? Logs.LOG_2 : 0) - Math.log(settings.delta());
    }

    public void exchange(State state) {
        tally.exchange(state);

        squares = state.number("squares", squares);
    }
}

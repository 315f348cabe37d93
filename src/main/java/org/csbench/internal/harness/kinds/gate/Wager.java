package org.csbench.internal.harness.kinds.gate;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A bet that the mean of Z is above 1. Its wealth is the mean, over four stakes b, of Π(1 + b(Z − 1)). By Ville's
 * inequality it is won against a valid method at most once in {@link #ODDS} times, whenever it is stopped.
 */
public final class Wager {
    public static final double ODDS = 1e5;

    private static final double HOPELESS = 0.01;
    private static final double[] STAKES = {0.01, 0.03, 0.1, 0.3};

    private final double[] wealths = {1, 1, 1, 1};
    private boolean won;
    private int runs;
    private double sum;

    public void add(double z) {
        runs++;
        sum += z;
        Arrays.setAll(wealths, i -> wealths[i] * (1 + STAKES[i] * (z - 1)));
        won |= StatUtils.mean(wealths) >= ODDS;
    }

    public boolean isWon() {
        return won;
    }

    /** Whether so little is left that more runs would hardly win it. */
    public boolean isLost() {
        return !won && StatUtils.mean(wealths) < HOPELESS;
    }

    public int runs() {
        return runs;
    }

    public double mean() {
        return sum / runs;
    }
}

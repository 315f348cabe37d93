package org.csbench.internal.engine.inversion;

import org.csbench.internal.numerics.Tally;

/**
 * Holds back the steps in which both endpoints stay within their allowances, and hands them on together. The results
 * are the same to the last bit. It copies what a step needs, so that a step reads no other object.
 */
public final class Lull {
    private static final int LONGEST = 256;

    private final SteadyWealth wealth;
    private final Tally tally;
    private final Endpoint lower;
    private final Endpoint upper;
    private final double[] values = new double[LONGEST];
    private int count;
    private int room;

    /** For each endpoint: where it stands, the sum of y less that, and the open range allowed to the sum. */
    private double lowerAt;

    private double lowerSum;
    private double lowerFrom;
    private double lowerTo;
    private double upperAt;
    private double upperSum;
    private double upperFrom;
    private double upperTo;

    /** A one-sided run gives its one endpoint twice. */
    Lull(SteadyWealth wealth, Tally tally, Endpoint lower, Endpoint upper) {
        this.wealth = wealth;
        this.tally = tally;
        this.lower = lower;
        this.upper = upper;
    }

    /** Takes a step if it can move no endpoint. Otherwise the caller must drain, take the step itself, and renew. */
    public boolean takes(double y) {
        double lowerNext = lowerSum + (y - lowerAt);
        double upperNext = upperSum + (y - upperAt);
        if (count < room
                && lowerNext > lowerFrom
                && lowerNext < lowerTo
                && upperNext > upperFrom
                && upperNext < upperTo) {
            values[count++] = y;
            lowerSum = lowerNext;
            upperSum = upperNext;
            return true;
        }
        return false;
    }

    /** The steps that the tally has yet to count. */
    public int waiting() {
        return count;
    }

    /** Brings the tally, the wealth and the endpoints up to the present step. */
    public void drain() {
        if (count > 0) {
            tally.add(values, count);
            wealth.observe(values, count);
            lower.excessSum = lowerSum;
            upper.excessSum = upperSum;
            room -= count;
            count = 0;
        }
    }

    /** Starts again from the endpoints as they now are. */
    public void renew() {
        room = lower.mayCreep() || upper.mayCreep() ? 0 : Math.min(LONGEST, wealth.steadySteps());
        if (room > 0) {
            lowerAt = lower.tested();
            lowerSum = lower.excessSum;
            lowerFrom = lower.allowance.least;
            lowerTo = lower.allowance.greatest;
            upperAt = upper.tested();
            upperSum = upper.excessSum;
            upperFrom = upper.allowance.least;
            upperTo = upper.allowance.greatest;
        }
    }
}

package org.csbench.internal.math.engine.replay;

/** A way to bet upwards for a plan, which differs for each candidate mean, and uses earlier observations only. */
public interface BetRule {
    /** Sets the next bet against each of the means from {@code from} to before {@code to}, given the log wealths so far. */
    void bets(double[] means, double[] logWealths, int from, int to, double[] bets);

    /** The log wealth after any fair side bet on chance alone, given that which the step's own bet has left. */
    default double settle(double logWealth) {
        return logWealth;
    }

    void observe(double y);
}

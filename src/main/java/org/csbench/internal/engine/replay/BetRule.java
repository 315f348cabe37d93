package org.csbench.internal.engine.replay;

/** A way to bet that differs for each candidate mean, and uses earlier observations only. */
public interface BetRule {
    /**
     * Sets the next bet, before clipping, against each of the ordered means from {@code from} to before {@code to}. In a
     * game with a plan, the rule may read the log wealths so far.
     */
    void bets(double[] means, double[] logWealths, int from, int to, double[] bets);

    void observe(double y);
}

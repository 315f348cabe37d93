package org.csbench.internal.engine.replay;

/** A way to bet that differs for each candidate mean, and uses earlier observations only. */
public interface BetRule {
    /** Sets the next bet, before clipping, against each of the ascending means from {@code from} to before {@code to}. */
    void bets(double[] means, int from, int to, double[] bets);

    void observe(double y);
}

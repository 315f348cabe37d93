package org.csbench.internal.engine.replay;

/** A way to bet that differs for each candidate mean, and uses earlier observations only. */
public interface BetRule {
    /**
     * Sets the next bet, before clipping, against each of the ordered means from {@code from} to before {@code to}. In a
     * game with a plan, the rule may read the log wealths so far.
     */
    void bets(double[] means, double[] logWealths, int from, int to, double[] bets);

    /** A bound that falls as m rises, with the next bet against m between it and 0. NaN if there is none. */
    default double boldest(double m) {
        return Double.NaN;
    }

    default void observe(double y) {}

    /** For a rule that learns from its own bets, as they were clipped. It may leave the next ones in their place. */
    default void observe(double y, double[] means, int from, double[] bets) {
        observe(y);
    }
}

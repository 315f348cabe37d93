package org.csbench.internal.engine.replay;

import org.csbench.internal.numerics.LogSeries;

/** Some bettors whose payoffs are ratios of linear functions of the conditional mean, with their prior weights. */
public interface Crowd {
    /** The logarithms of weights that sum to 1. */
    double[] logWeights();

    /** Whether log growth is concave along the bettors, so that those far from its peak can wait. */
    boolean isConcave();

    /**
     * Adds a step's log payoffs, as series in e, for a conditional mean of {@code mean + e·change}.
     *
     * @param from the bettor to whom the first series belongs
     * @param common takes a factor that all the payoffs share
     * @return false, with nothing added, if a payoff has a kink or is too steep for a series; never so with no change
     */
    boolean expand(int step, double y, double mean, double change, int from, LogSeries[] series, LogSeries common);

    /** Multiplies the wealths from {@code from} to before {@code to} by a step's payoffs. */
    void pay(int step, double y, double mean, int from, int to, double[] wealths);
}

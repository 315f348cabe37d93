package org.csbench.internal.engine.replay;

import java.util.List;
import org.csbench.internal.numerics.LogSeries;
import org.csbench.internal.numerics.LogSeriesRow;

/** Some bettors whose payoffs are ratios of linear functions of the conditional mean, with their prior weights. */
public interface Crowd {
    /** The logarithms of weights that sum to 1. */
    double[] logWeights();

    /** The bettors in order, parted into bands. */
    List<Band> bands();

    /** Whether log growth is concave along the bettors, so that those far from its peak can wait. */
    boolean isConcave();

    /**
     * Adds a step's log payoffs, as series in e, for a conditional mean of {@code mean + e·change}.
     *
     * @param played the share or size for each series, as a band gives them
     * @param common takes a factor that all the payoffs share
     * @return false, with nothing added, if a payoff has a kink or is too steep for a series; never so with no change
     */
    boolean expand(
            int step, double y, double mean, double change, double[] played, LogSeriesRow series, LogSeries common);

    /** Multiplies the wealths from {@code from} to before {@code to} by a step's payoffs. */
    void pay(int step, double y, double mean, int from, int to, double[] wealths);
}

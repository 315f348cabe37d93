package org.csbench.internal.math.engine.replay;

import java.util.List;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.internal.math.numerics.LogSeriesRow;

/** Some bettors whose payoffs are ratios of linear functions of the conditional mean, with their prior weights. */
public interface Crowd {
    /** For each share or size that a band plays, a series; and one for any factor that all their payoffs share. */
    record Growths(Band band, LogSeriesRow series, LogSeries common) {}

    /** The logarithms of weights that sum to 1. */
    double[] logWeights();

    /** The bettors in order, parted into bands. */
    List<Band> bands();

    /** Whether log growth is concave along the bettors, so that those far from its peak can wait. */
    default boolean isConcave() {
        return true;
    }

    /**
     * Adds a step's log payoffs, as series in e, for a conditional mean of {@code mean + e·change}.
     *
     * @return false, with nothing added, if a payoff has a kink or is too steep for a series; never so with no change
     */
    boolean expand(int step, double y, double mean, double change, Growths into);

    /** Multiplies the wealths from {@code from} to before {@code to} by a step's payoffs. */
    void pay(int step, double y, double mean, int from, int to, double[] wealths);
}

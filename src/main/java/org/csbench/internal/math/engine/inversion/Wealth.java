package org.csbench.internal.math.engine.inversion;

import org.csbench.spi.Gambler;

/** A gambler that tells {@link Inversion} what it knows about itself, to be inverted faster. */
public interface Wealth extends Gambler {
    /** A new evaluator that follows this gambler as it observes, and caches what helps near one place. */
    Probe probe(Place place);

    @Override
    default double logWealth(double m) {
        return probe(Place.FIXED).logWealth(m);
    }

    /** Whether the wealth at the sample mean is at most 1, as it is for any mixture of constant bets. */
    default boolean sparesSampleMean() {
        return true;
    }

    /** Whether, over a run of equal values and unchanged bets, the wealth is a smooth function of the step and m. */
    default boolean isSmooth() {
        return false;
    }

    /** For a smooth wealth: whether the last step's bets differed from those before, which voids any allowance. */
    default boolean betsChanged() {
        return false;
    }

    /** Tells the gambler the interval after a step that changed it. */
    default void intervalIs(double lower, double upper) {}

    /** Gives any gambler this interface, promising nothing. */
    static Wealth of(Gambler gambler) {
        return gambler instanceof Wealth wealth ? wealth : new PlainWealth(gambler);
    }
}

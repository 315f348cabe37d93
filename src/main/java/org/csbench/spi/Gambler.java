package org.csbench.spi;

/**
 * A method given by its wealth. The library rejects m once the wealth reaches 1/δ, solves for the endpoints and keeps
 * the running intersection.
 *
 * <p>At the true mean the wealth must be bounded by a nonnegative supermartingale that starts at 1. At each step the
 * means whose wealth is below 1/δ must form an interval.
 */
public interface Gambler extends Procedure {
    /**
     * Gives the wealth, and changes no later result.
     *
     * @param m a candidate mean strictly between 0 and 1
     * @return the natural logarithm of the wealth from betting against it
     */
    double logWealth(double m);
}

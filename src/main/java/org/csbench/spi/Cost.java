package org.csbench.spi;

/**
 * The declared time of step t, {@code nanos + nanosPerPastStep * t}. It decides which horizons a method is asked to
 * run, so that no table depends on a clock. Right within a factor of three is good enough.
 *
 * @param nanos the fixed nanoseconds of a step
 * @param nanosPerPastStep the further nanoseconds for each earlier observation
 */
public record Cost(double nanos, double nanosPerPastStep) {
    /**
     * Declares a cost that does not grow.
     *
     * @param nanos the nanoseconds of a step
     * @return the cost
     */
    public static Cost constant(double nanos) {
        return new Cost(nanos, 0);
    }

    /** {@return whether later steps cost more} */
    public boolean grows() {
        return nanosPerPastStep > 0;
    }

    /**
     * Totals the cost.
     *
     * @param steps the length of a stream
     * @return the seconds that all its steps take
     */
    public double seconds(long steps) {
        return 1e-9 * steps * (nanos + nanosPerPastStep * steps / 2);
    }
}

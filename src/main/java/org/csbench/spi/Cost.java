package org.csbench.spi;

/**
 * The declared time of a method. It decides which horizons a method is asked to
 * run, so that no table depends on a clock. Right within a factor of three is good enough.
 *
 * @param nanos the fixed nanoseconds of a step
 * @param nanosPerPastStep the further nanoseconds for each earlier observation
 * @param nanosPerMove the further nanoseconds when an endpoint moves, as they do some 10√t times in t steps
 */
public record Cost(double nanos, double nanosPerPastStep, double nanosPerMove) {
    /**
     * Declares that step t takes {@code nanos + nanosPerPastStep * t}.
     *
     * @param nanos the fixed nanoseconds of a step
     * @param nanosPerPastStep the further nanoseconds for each earlier observation
     */
    public Cost(double nanos, double nanosPerPastStep) {
        this(nanos, nanosPerPastStep, 0);
    }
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
        double moves = Math.min(2.0 * steps, 10 * Math.sqrt((double) steps));
        return 1e-9 * (steps * (nanos + nanosPerPastStep * steps / 2) + moves * nanosPerMove);
    }
}

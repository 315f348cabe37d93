package org.csbench.internal.engine.ladder;

import java.util.stream.IntStream;

/**
 * How closely the rungs are summed.
 *
 * @param negligible the log wealth under which a rung may be left out
 * @param reach what multiplies the radii of the {@link Tail}, whose error goes as its −9th power
 * @param deduction what is taken from the tail's sum, so that it errs low
 */
record Precision(double negligible, double reach, double deduction) {
    /** For a wealth that is reported. */
    static final Precision FULL = new Precision(-28, reachFor(1e-11), 0);

    /** For such a wealth when it is far below 1. */
    static final Precision EVERY_RUNG = new Precision(Double.NEGATIVE_INFINITY, reachFor(1e-17), 0);

    /** The binary exponents of the errors that are worth allowing. */
    private static final int FINEST = -34;

    private static final int COARSEST = -19;

    private static final Precision[] BY_EXPONENT = IntStream.rangeClosed(FINEST, COARSEST)
            .mapToDouble(exponent -> Math.scalb(1.0, exponent))
            .mapToObj(error -> new Precision(Math.log(error), reachFor(error), error))
            .toArray(Precision[]::new);

    private static double reachFor(double error) {
        return Math.pow(error, -1.0 / 9);
    }

    /** For a wealth that may be so much too low: two fifths for the tail, two for the sleepers, one for the series. */
    static Precision lowBy(double wealth) {
        int exponent = Math.getExponent(wealth / 5);
        return exponent < FINEST ? FULL : BY_EXPONENT[Math.min(exponent, COARSEST) - FINEST];
    }
}

package org.csbench.internal.math.engine.inversion;

/** Where a probe will be asked for the wealth. */
public enum Place {
    /** Near the lower endpoint. */
    LOWER,
    /** Near the upper endpoint. */
    UPPER,
    /** Somewhere between the endpoints. */
    CENTRE,
    /** At one mean only. */
    FIXED
}

package org.csbench;

/** Which endpoints a confidence sequence spends its error probability on. */
public enum Side {
    /** Both endpoints. */
    BOTH,
    /** The lower bound alone; the upper stays at the top of the range. */
    LOWER,
    /** The upper bound alone; the lower stays at the bottom of the range. */
    UPPER
}

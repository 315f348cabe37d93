package org.csbench.internal.math.numerics;

/** The tests behind every stop rule. An empty interval, whose ends are NaN, meets neither. */
public final class Stop {
    private Stop() {}

    /** The command line stops at a width of at most its target, and an experiment at one below it. */
    public static boolean narrow(double lower, double upper, double width, boolean orEqual) {
        return upper - lower < width || (orEqual && upper - lower == width);
    }

    public static boolean excludes(double lower, double upper, double value) {
        return lower > value || upper < value;
    }
}

package org.csbench.internal.results;

/** What an experiment measures. */
public enum Kind {
    /** The interval and the time spent, at each recorded step. */
    WIDTHS("intervals.csv"),
    /** The log wealth against each candidate mean, at each recorded step. */
    WEALTH("wealth.csv"),
    /** The first step at which the true mean is excluded. */
    COVERAGE("misses.csv"),
    /** The first step at which each stopping rule holds. */
    STOPPING("stops.csv");

    private final String runTable;

    Kind(String runTable) {
        this.runTable = runTable;
    }

    /** The table that holds single runs. */
    public String runTable() {
        return runTable;
    }
}

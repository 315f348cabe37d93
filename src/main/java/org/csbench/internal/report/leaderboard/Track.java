package org.csbench.internal.report.leaderboard;

/** The questions that the leaderboard asks. */
public enum Track {
    /** No method knows when the stream will end. */
    ANYTIME,
    /** Each is told beforehand. */
    PLANNED,
    /** The stream is half of a population, drawn without replacement. */
    AUDIT
}

package org.csbench.internal.core.text;

import java.util.Locale;

/** A sign that an assumption has failed. Each is a refusal, unless the user trusts that one by its name. */
public enum Sign {
    /** Several rows belong to one person or case. */
    UNITS,
    /** Counts only ever rise, as running totals do. */
    TOTALS,
    /** The arms' shares change along the file, and so does the level. */
    SHARES,
    /** The rows are not in the random order that the design needs. */
    ORDER,
    /** A log's weights cannot have mean 1. */
    WEIGHTS,
    /** An id that a state has counted has a new value. */
    CHANGED,
    /** A state was saved from other columns, filters or clipping. */
    COLUMNS,
    /** A workbook has hidden rows. */
    HIDDEN,
    /** A name also occurs in another letter case. */
    SPELLING;

    /** Its name in {@code --trust}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

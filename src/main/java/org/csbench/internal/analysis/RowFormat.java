package org.csbench.internal.analysis;

/** The forms in which rows of results are printed. */
public enum RowFormat {
    TABLE,
    CSV,
    JSON
}

package org.csbench.internal.reader;

import java.io.IOException;
import org.csbench.internal.text.Notes;

/** The rows of a table in some format, as the cells of the wanted columns. Wholly empty rows are passed over. */
interface Rows {
    /** Fills the cells from the next row, unless there is none. A cell that the row lacks is left empty. */
    boolean next() throws IOException;

    /** The line at which the present row starts. */
    long line();

    long emptyRows();

    /** Says anything odd that reading has met. */
    default void report(Notes notes) {}

    /** Whether the present row is labelled as the sum of the others. */
    default boolean isTotals() {
        return false;
    }
}

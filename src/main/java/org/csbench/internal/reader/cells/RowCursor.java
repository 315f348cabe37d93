package org.csbench.internal.reader.cells;

import java.io.Closeable;
import java.io.IOException;
import org.csbench.internal.core.text.Notes;
import org.jspecify.annotations.Nullable;

/** The rows of a table in some format. Wholly empty rows are passed over. */
public interface RowCursor extends Closeable {
    /** Hands over the cells of the next row, unless there is none. A cell that the row lacks is left empty. */
    boolean next() throws IOException;

    /** Where the present row starts, as in "line 7". */
    String place();

    /** A condition for --where that would pass over records like the present one, which lacks a column; or null. */
    default @Nullable String filterFor(int chosen) {
        return null;
    }

    /** Says anything odd that reading has met. */
    default void report(Notes notes) {}

    /** Why the row has no cell at all for a chosen column, in a format whose rows name their own; else null. */
    default @Nullable String absence(int chosen) {
        return null;
    }

    @Override
    default void close() throws IOException {}
}

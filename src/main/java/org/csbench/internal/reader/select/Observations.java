package org.csbench.internal.reader.select;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A stream of rows. */
public interface Observations {
    /** The next row, or null at the end. */
    @Nullable
    Row next();

    /** The same rows, each of which first passes through the action. */
    default Observations each(Consumer<Row> action) {
        return () -> {
            Row row = next();
            if (row != null) {
                action.accept(row);
            }
            return row;
        };
    }
}

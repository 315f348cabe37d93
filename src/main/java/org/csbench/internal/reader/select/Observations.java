package org.csbench.internal.reader.select;

import org.jspecify.annotations.Nullable;

/** A stream of rows. */
public interface Observations {
    /** The next row, or null at the end. */
    @Nullable
    Row next();
}

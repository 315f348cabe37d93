package org.csbench.internal.reader;

import org.csbench.internal.text.BadInputException;

/** A cursor over rows whose numbers are all present and in range. */
public interface Observations {
    /** Moves to the next row, unless there is none. */
    boolean next();

    double number(int index);

    /** The text in the row's group column. */
    String group();

    /** A fault in the present row. */
    BadInputException fault(String cause);
}

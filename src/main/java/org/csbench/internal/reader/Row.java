package org.csbench.internal.reader;

import org.csbench.internal.text.BadInputException;

/** One row, whose numbers are all present and in range. Its source fills it anew for the next. */
public final class Row {
    public final double[] numbers;
    public String group = "";

    /** Where it starts in the file, or 0 if that is no longer known. */
    long line;

    private final String file;

    public Row(String file, int numbers) {
        this.file = file;
        this.numbers = new double[numbers];
    }

    public BadInputException fault(String cause) {
        return line > 0 ? BadInputException.at(file, line, cause) : new BadInputException(file + ": " + cause);
    }
}

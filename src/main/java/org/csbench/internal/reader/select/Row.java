package org.csbench.internal.reader.select;

import java.util.function.Supplier;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.text.BadInputException;

/** One row, whose numbers are all present and in range. Its source fills it anew for the next. */
public final class Row {
    public final double[] numbers;
    public String group = "";

    /** How many observations it stands for. Its number is their sum. */
    public long trials = 1;

    /** The digest of its unit's name, or 0 if units are not named. */
    public long id;

    /** The digest of all its cells, or 0 if none was asked for or they hold too little to know the row again. */
    public long digest;

    Cell idCell = Cell.Text.EMPTY;
    private final Supplier<String> place;

    /** The place is the file and line, for messages. */
    public Row(int numbers, Supplier<String> place) {
        this.numbers = new double[numbers];
        this.place = place;
    }

    public String idName() {
        return idCell.text();
    }

    public BadInputException fault(String cause) {
        return new BadInputException(place.get() + ": " + cause);
    }
}

package org.csbench.internal.reader.select;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Fingerprint;
import org.jspecify.annotations.Nullable;

/** One row, whose numbers are all present and in range. Its source fills it anew for the next. */
public final class Row {
    public final double[] numbers;
    public String group = "";

    /** How many observations it stands for. Each of its numbers is a sum of as many. */
    public long trials = 1;

    /** The digest of its unit's name, or 0 if units are not named. */
    public long id;

    /** The digest of all its cells, or 0 if none was asked for or they hold too little to know the row again. */
    public long digest;

    /** A column of its file that is not in use, as an example for advice. */
    public String spareColumn = "COLUMN";

    List<Cell> numberCells = List.of();
    List<Cell> idCells = List.of();

    @Nullable
    Cell groupCell;

    private final Supplier<String> place;

    /** The place is the file and line, for messages. */
    public Row(int numbers, Supplier<String> place) {
        this.numbers = new double[numbers];
        this.place = place;
    }

    /**
     * How far a number may be from the one that was meant: half a unit of its last printed digit, and one step of a
     * float32 if it could have been stored as one. A whole number is taken as exact, and so is one that no file wrote.
     */
    public double rounding(int index) {
        double size = Math.abs(numbers[index]);
        if (index >= numberCells.size() || size == Math.rint(size)) {
            return 0;
        }
        String mantissa = numberCells.get(index).text().replaceFirst("(?<=[\\d.,])[eE].*", "");
        int digits = mantissa.replaceAll("^[^1-9]*|\\D", "").length();
        if (digits == 0) {
            return 0;
        }
        double printed = Math.pow(10, Math.floor(Math.log10(size)) + 1 - digits) / 2;
        boolean mayBeFloat = Math.abs(size - (float) size) <= printed;
        return printed + (mayBeFloat ? Math.ulp((float) size) : 0);
    }

    public String idName() {
        return idCells.stream().map(Cell::name).collect(Collectors.joining(","));
    }

    /** What names a row of totals, or an item's score in one arm. */
    public long idInGroup() {
        return Fingerprint.mix(id + Words.fold(group).hashCode());
    }

    /** The id by its {@link Cell#spelling}. */
    public long idAsSpelt() {
        return idCells.size() == 1 ? idCells.get(0).digestOfSpelling() : id;
    }

    public String groupAsSpelt() {
        return groupCell == null ? group : new Cell.Text(groupCell.spelling()).name();
    }

    public BadInputException fault(String cause) {
        return new BadInputException(placed(cause));
    }

    /** A sentence about the row, after its file and line. */
    public String placed(String sentence) {
        return place.get() + ": " + sentence;
    }
}

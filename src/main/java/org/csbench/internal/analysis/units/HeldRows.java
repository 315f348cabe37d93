package org.csbench.internal.analysis.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.problems.laws.Shuffle;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.select.Groups;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;

/** Rows in memory, at 8 bytes for each number, group, id and count of trials. */
public final class HeldRows {
    /** Words in a block. Blocks spare the copy that a growing array needs. */
    private static final int BLOCK = 1 << 13;

    private final String file;
    private final Columns columns;
    private final int numbers;
    private final int stride;
    private final Groups groups = new Groups();
    private final List<long[]> blocks = new ArrayList<>();
    private long stored;
    private int size;

    HeldRows(String file, Columns columns) {
        this.file = file;
        this.columns = columns;
        numbers = columns.numbers().size();
        stride = columns.numeric()
                + (columns.group() == null ? 0 : 1)
                + (columns.id().isEmpty() ? 0 : 1);
    }

    /** The reason is what needs the rows, for the message if they do not fit. */
    public static HeldRows of(String file, Observations rows, Columns columns, String reason) {
        HeldRows held = new HeldRows(file, columns);
        held.fill(reason, () -> {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                held.add(row);
            }
        });
        return held;
    }

    void fill(String reason, Runnable filling) {
        try {
            filling.run();
        } catch (OutOfMemoryError | ArithmeticException full) {
            blocks.clear();
            throw new BadInputException(
                    file + ": " + reason + " holds the whole file in memory, and had no room after "
                            + Words.count(size, "row") + "; give Java more, as in java -Xmx4g",
                    full);
        }
    }

    void add(Row row) {
        for (double number : row.numbers) {
            append(Double.doubleToRawLongBits(number));
        }
        if (columns.count() != null) {
            append(row.trials);
        }
        if (columns.group() != null) {
            append(groups.indexOf(row));
        }
        if (!columns.id().isEmpty()) {
            append(row.id);
        }
        size = Math.incrementExact(size);
    }

    private void append(long word) {
        if (stored % BLOCK == 0) {
            blocks.add(new long[BLOCK]);
        }
        blocks.get(blocks.size() - 1)[(int) (stored++ % BLOCK)] = word;
    }

    private long word(int index, int offset) {
        long position = (long) stride * index + offset;
        return blocks.get((int) (position / BLOCK))[(int) (position % BLOCK)];
    }

    int size() {
        return size;
    }

    double number(int index, int column) {
        return Double.longBitsToDouble(word(index, column));
    }

    void set(int index, int column, double value) {
        long position = (long) stride * index + column;
        blocks.get((int) (position / BLOCK))[(int) (position % BLOCK)] = Double.doubleToRawLongBits(value);
    }

    /** The first numbers of each row, side by side. */
    public double[] numbers(int width) {
        return IntStream.range(0, Math.multiplyExact(size, width))
                .mapToDouble(i -> number(i / width, i % width))
                .toArray();
    }

    public Observations inOrder() {
        return taken(IntStream.range(0, size), file);
    }

    Observations only(IntPredicate isKept) {
        return taken(IntStream.range(0, size).filter(isKept), file);
    }

    public Observations shuffled(long seed) {
        return taken(IntStream.generate(new Shuffle(size, seed)).limit(size), file + ", after shuffling");
    }

    private Observations taken(IntStream order, String place) {
        Row row = new Row(numbers, () -> place);
        PrimitiveIterator.OfInt indexes = order.iterator();
        return () -> indexes.hasNext() ? load(indexes.nextInt(), row) : null;
    }

    private Row load(int index, Row row) {
        Arrays.setAll(row.numbers, column -> number(index, column));
        int offset = numbers;
        if (columns.count() != null) {
            row.trials = word(index, offset++);
        }
        if (columns.group() != null) {
            row.group = groups.names().get((int) word(index, offset++));
        }
        if (!columns.id().isEmpty()) {
            row.id = word(index, offset);
        }
        return row;
    }
}

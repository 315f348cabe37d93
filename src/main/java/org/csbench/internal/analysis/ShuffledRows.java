package org.csbench.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.csbench.internal.distributions.Shuffle;
import org.csbench.internal.reader.DataFile;
import org.csbench.internal.reader.Groups;
import org.csbench.internal.reader.Observations;
import org.csbench.internal.reader.Row;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** All the rows of a file, held in memory and given in a seeded random order. */
public final class ShuffledRows implements Observations {
    /** Numbers in a block. Blocks spare the copy that a growing array needs. */
    private static final int BLOCK = 1 << 13;

    private final Row row;
    private final int numbers;
    private final int stride;
    private final Groups groups = new Groups();
    private final List<double[]> blocks = new ArrayList<>();
    private final Shuffle order;
    private long stored;
    private int left;

    public ShuffledRows(String file, Observations rows, DataFile.Columns columns, long seed) {
        numbers = columns.numbers().size();
        row = new Row(file + ", after shuffling", numbers);
        stride = columns.all().size();
        try {
            for (Row read = rows.next(); read != null; read = rows.next()) {
                for (int i = 0; i < stride; i++) {
                    store(i < numbers ? read.numbers[i] : groups.indexOf(read));
                }
                left = Math.incrementExact(left);
            }
            order = new Shuffle(left, seed);
        } catch (OutOfMemoryError | ArithmeticException full) {
            blocks.clear();
            throw new BadInputException(
                    file + ": --shuffle holds the whole file in memory, and had no room after "
                            + Words.count(left, "row") + "; give Java more, as in java -Xmx4g",
                    full);
        }
    }

    private void store(double value) {
        if (stored % BLOCK == 0) {
            blocks.add(new double[BLOCK]);
        }
        blocks.get(blocks.size() - 1)[(int) (stored++ % BLOCK)] = value;
    }

    @Override
    public @Nullable Row next() {
        if (left == 0) {
            return null;
        }
        left--;
        long start = (long) stride * order.getAsInt();
        Arrays.setAll(row.numbers, i -> stored(start + i));
        row.group = stride > numbers ? groups.names().get((int) stored(start + numbers)) : "";
        return row;
    }

    private double stored(long position) {
        return blocks.get((int) (position / BLOCK))[(int) (position % BLOCK)];
    }
}

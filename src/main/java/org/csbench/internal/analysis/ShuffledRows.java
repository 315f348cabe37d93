package org.csbench.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.distributions.Shuffle;
import org.csbench.internal.reader.DataFile;
import org.csbench.internal.reader.Groups;
import org.csbench.internal.reader.Observations;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Words;

/** All the rows of a file, held in memory and given in a seeded random order. */
public final class ShuffledRows implements Observations {
    /** Numbers in a block. Blocks spare the copy that a growing array needs. */
    private static final int BLOCK = 1 << 13;

    private final String file;
    private final int numbers;
    private final int stride;
    private final Groups groups = new Groups();
    private final List<double[]> blocks = new ArrayList<>();
    private final Shuffle order;
    private long stored;
    private int left;
    private long start;

    public ShuffledRows(String file, Observations rows, DataFile.Columns columns, long seed) {
        this.file = file;
        numbers = columns.numbers().size();
        stride = columns.all().size();
        try {
            while (rows.next()) {
                for (int i = 0; i < stride; i++) {
                    store(i < numbers ? rows.number(i) : groups.indexOf(rows));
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
    public boolean next() {
        if (left == 0) {
            return false;
        }
        left--;
        start = (long) stride * order.getAsInt();
        return true;
    }

    @Override
    public double number(int index) {
        long position = start + index;
        return blocks.get((int) (position / BLOCK))[(int) (position % BLOCK)];
    }

    @Override
    public String group() {
        return stride > numbers ? groups.name((int) number(numbers)) : "";
    }

    @Override
    public BadInputException fault(String cause) {
        return new BadInputException(file + ", after shuffling: " + cause);
    }
}

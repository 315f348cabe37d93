package org.csbench.internal.analysis.units;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.csbench.Interval;
import org.csbench.internal.numerics.DoubleList;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Fingerprint;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.select.Groups;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** One row for each id, in the order in which the ids first come. A row of totals is named by its id and its group. */
public final class Units implements Observations {
    private final String file;
    private final Observations rows;
    private final Columns columns;
    private final @Nullable Fold fold;
    private final Interval range;

    /** The place of each id in the order of their coming. */
    private final Long2IntMap ids = new Long2IntOpenHashMap();

    private final Groups groups = new Groups();

    /** For each id, its group's number. {@link Limits#GROUPS} fit in a byte. */
    private byte[] groupOfId = new byte[0];

    private @Nullable Observations folded;
    private long read;

    /** How the rows of one id become one. */
    public enum Fold {
        FIRST,
        MEAN,
        MAX
    }

    /** With no fold, an id that repeats is an error. */
    public Units(String file, Observations rows, Columns columns, @Nullable Fold fold, Interval range) {
        this.file = file;
        this.rows = rows;
        this.columns = columns;
        this.fold = fold;
        this.range = range;
    }

    @Override
    public @Nullable Row next() {
        if (fold == Fold.MEAN || fold == Fold.MAX) {
            if (folded == null) {
                HeldRows held = new HeldRows(file, columns);
                held.fill("--per-id", () -> foldInto(held));
                folded = held.inOrder();
            }
            return folded.next();
        }
        Row row = rows.next();
        while (row != null && !isNew(row)) {
            row = rows.next();
        }
        return row;
    }

    private boolean isNew(Row row) {
        read++;
        if (columns.count() != null) {
            row.id = Fingerprint.mix(row.id + Words.fold(row.group).hashCode());
        }
        boolean isNew = !ids.containsKey(row.id);
        ids.putIfAbsent(row.id, ids.size());
        if (!isNew && fold == null) {
            throw row.fault(
                    "the id " + Words.quote(row.idName()) + " comes again, and rows of one unit are not independent; "
                            + (columns.count() == null ? "fold them with --per-id first, mean or max, or " : "")
                            + "choose among them with --where");
        }
        if (fold != null && columns.group() != null) {
            requireOneGroup(row, isNew);
        }
        return isNew;
    }

    private void requireOneGroup(Row row, boolean isNew) {
        int index = ids.get(row.id);
        if (isNew) {
            groupOfId = index < groupOfId.length ? groupOfId : Arrays.copyOf(groupOfId, 2 * index + 1);
            groupOfId[index] = (byte) groups.indexOf(row);
        }
        String first = groups.names().get(Byte.toUnsignedInt(groupOfId[index]));
        if (!first.equals(row.group) && !Words.fold(first).equals(Words.fold(row.group))) {
            throw row.fault("the id " + Words.quote(row.idName()) + " is in two arms, " + Words.quote(first) + " and "
                    + Words.quote(row.group) + "; a unit must stay in one");
        }
    }

    private void foldInto(HeldRows held) {
        DoubleList counts = new DoubleList();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (isNew(row)) {
                held.add(row);
                counts.add(1);
                continue;
            }
            int index = ids.get(row.id);
            counts.array()[index]++;
            for (int i = 0; i < row.numbers.length; i++) {
                double before = held.number(index, i);
                held.set(index, i, fold == Fold.MAX ? Math.max(before, row.numbers[i]) : before + row.numbers[i]);
            }
        }
        for (int index = 0; fold == Fold.MEAN && index < held.size(); index++) {
            for (int i = 0; i < columns.numbers().size(); i++) {
                // Rounding can put a mean of values at a bound just beyond it.
                held.set(
                        index,
                        i,
                        Math.max(range.lower(), Math.min(range.upper(), held.number(index, i) / counts.get(index))));
            }
        }
    }

    public void report(boolean shuffled, Notes notes) {
        if (read > ids.size()) {
            notes.note(
                    "--per-id made " + Words.count(ids.size(), "unit") + " of " + Words.count(read, "row")
                            + (shuffled
                                    ? ""
                                    : "; units with many rows tend to come first, so give --shuffle SEED if their values may differ"));
        }
    }
}

package org.csbench.internal.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What is kept of the present row. The reader of each format puts its cells here. */
final class Cells {
    private static final int MOST_WATCHED = 8;
    static final int LONGEST_LABEL = 60;

    /** A total is labelled in the first column of text, or in the second if the first names its block. */
    static final int LABEL_CELLS = 2;

    /** A number of this many characters is unlikely to come again by chance. */
    private static final int TELLING_LENGTH = 10;

    /** In the order of {@link Columns#all}. */
    final CellText[] chosen;

    /** The first of the leading texts that may call the row a total. */
    final CellText label = new CellText();

    IdWatch[] watches = {};

    /** How many cells have been put. */
    int filled;

    private final Columns columns;
    private final CellText other = new CellText();
    private int texts;
    private long digest;
    private boolean telling;

    /** What becomes of one column of the file. */
    static final class Slot {
        /** The cells that it fills. */
        final CellText[] targets;

        /** Whether the user named it. */
        final boolean chosen;

        /** Whether a reader that leaves out unused columns should put this one, as it may hold labels. */
        boolean mayLabel;

        private final boolean digested;

        private Slot(List<CellText> targets, boolean chosen, boolean digested) {
            this.targets = targets.toArray(CellText[]::new);
            this.chosen = chosen;
            this.digested = digested;
        }

        boolean isNeeded() {
            return digested || mayLabel || targets.length > 0;
        }
    }

    Cells(Columns columns) {
        this.columns = columns;
        chosen = columns.all().stream().map(column -> new CellText()).toArray(CellText[]::new);
    }

    /** The slots of a table whose columns are fixed, given the index there of each of {@link Columns#all}. */
    Slot[] slots(List<String> names, int[] indexes) {
        return IntStream.range(0, names.size())
                .mapToObj(column -> slot(names.get(column), i -> indexes[i] == column))
                .toArray(Slot[]::new);
    }

    Slot slot(String name, IntPredicate isChosen) {
        List<CellText> targets = new ArrayList<>();
        IntStream.range(0, chosen.length).filter(isChosen).forEach(i -> targets.add(chosen[i]));
        boolean named = !targets.isEmpty();
        if (!named
                && columns.id() == null
                && columns.count() == null
                && watches.length < MOST_WATCHED
                && IdWatch.suits(name)) {
            IdWatch watch = new IdWatch(name);
            watches = Arrays.copyOf(watches, watches.length + 1);
            watches[watches.length - 1] = watch;
            targets.add(watch.cell);
        }
        // A column with an empty heading holds pandas' or R's row numbers, which start again in each export.
        return new Slot(targets, named, columns.digested() && (named || !name.isEmpty()));
    }

    void clear() {
        for (CellText cell : chosen) {
            cell.clear();
        }
        for (IdWatch watch : watches) {
            watch.cell.clear();
        }
        label.clear();
        filled = 0;
        texts = 0;
        digest = 0;
        telling = false;
    }

    /** Takes a cell that is not blank. It is typed if its format stores it as a number, and not as text. */
    void put(Slot slot, char[] text, int offset, int length, boolean typed) {
        filled++;
        for (CellText target : slot.targets) {
            target.set(text, offset, length, typed);
        }
        if (!typed && texts < LABEL_CELLS && (text[offset] < '0' || text[offset] > '9')) {
            texts++;
            if (label.length() == 0 && length <= LONGEST_LABEL && SummaryRows.mayHoldWord(text, offset, length)) {
                label.set(text, offset, length, false);
            }
        }
        if (slot.digested) {
            other.set(text, offset, length, typed);
            // A sum, since the columns of another export may come in another order.
            digest += slot.chosen ? IdTable.mix(other.digest()) : other.digest();
            telling |= !slot.chosen || other.length() >= TELLING_LENGTH;
        }
    }

    long digest() {
        return telling ? digest : 0;
    }
}

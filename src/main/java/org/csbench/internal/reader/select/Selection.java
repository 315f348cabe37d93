package org.csbench.internal.reader.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csbench.internal.core.text.Guards;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Fingerprint;
import org.csbench.internal.reader.cells.ReadOptions;
import org.jspecify.annotations.Nullable;

/** What the user wants of one file, and what is kept of its present row. The reader of each format puts its cells here. */
public final class Selection {
    public static final int LONGEST_LABEL = 60;

    /** A total is labelled in the first column of text, or in the second if the first names its block. */
    public static final int LABEL_CELLS = 2;

    /** Columns that are watched for units: so many of any name, and twice as many in all. */
    private static final int MOST_WATCHED = 32;

    /** A number of this many characters is unlikely to come again by chance. */
    private static final int TELLING_LENGTH = 10;

    public final String file;
    public final ReadOptions options;
    public final Columns columns;

    /** In the order of {@link Columns#all}. */
    public final Cell[] chosen;

    /** The rows with no cell at all, which a format passes over and counts here. */
    public long emptyRows;

    /** Whether the table has one column, so that an empty row may be a missing value. */
    public boolean hasOneColumn;

    /** Whether the cells are parted by semicolons, which spreadsheets write where a comma is the decimal mark. */
    public boolean commaIsLikely;

    /** Whether the row is the first of several that one list of values gives. */
    public boolean startsList;

    public boolean isHidden;

    /** What to say if the encoding is a guess, so that a name with accents may be garbled. */
    public @Nullable String guess;

    /** Where the ids start among the chosen cells, and where they end and the filters start. */
    final int firstId;

    final int required;
    final List<UnitWatch> watches = new ArrayList<>();

    /** Whether the one chosen name may be a list of names, so that a header with all of those is a header too. */
    public boolean mayBeList;

    @Nullable
    String spareColumn;

    /** The first of the leading texts that may call the row a total. */
    @Nullable
    String label;

    /** How many cells have been put. */
    int filled;

    /** The header's cells above the chosen ones, if they cannot be values. */
    private final @Nullable String[] headings;

    private int texts;
    private long digest;
    private boolean telling;

    /** What becomes of one column of the file: the indexes of {@link #chosen} that it fills, and its other uses. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Slot(int[] targets, @Nullable UnitWatch watch, boolean digested) {

        /** Whether its cells have any use but as labels. One that has lost its use never has one again. */
        public boolean isNeeded() {
            return digested || (watch != null && watch.isOpen()) || targets.length > 0;
        }
    }

    public Selection(String file, ReadOptions options, Columns columns) {
        this.file = file;
        this.options = options;
        this.columns = columns;
        required = columns.required().size();
        firstId = required - columns.id().size();
        chosen = new Cell[columns.all().size()];
        headings = new String[chosen.length];
        clear();
    }

    /** Refuses the file as a whole. */
    public void refuseIf(boolean wrong, String cause) {
        Guards.refuseIf(wrong, file + ": " + cause);
    }

    /** The predicate tells which of {@link Columns#all} this column is. */
    public Slot slot(String name, IntPredicate isChosen) {
        int[] targets = IntStream.range(0, chosen.length).filter(isChosen).toArray();
        for (int target : targets) {
            boolean isValue = NumberReader.looksLikeValue(name) || NumberReader.mayBeValue(name, options);
            headings[target] = isValue || name.isEmpty() ? null : name;
        }
        if (spareColumn == null && targets.length == 0 && !name.isEmpty()) {
            spareColumn = name;
        }
        // A column with an empty heading holds pandas' or R's row numbers, which start again in each export.
        return new Slot(targets, watchOf(name, targets), columns.digested() && (targets.length > 0 || !name.isEmpty()));
    }

    /** A user who has named the units has settled what they are, unless rows of totals stay unfolded. */
    private @Nullable UnitWatch watchOf(String name, int[] targets) {
        boolean isFree = IntStream.of(targets).allMatch(i -> i >= firstId && i < required);
        boolean isSettled = options.folded != ReadOptions.Folded.NO || (columns.count() == null && firstId < required);
        if (!isFree || isSettled) {
            return null;
        }
        for (UnitWatch known : watches) {
            if (known.column.equals(name)) {
                return known;
            }
        }
        UnitWatch watch = new UnitWatch(name, columns, options.purpose);
        boolean hasRoom = watches.size() < (watch.isNamedForUnits() ? 2 : 1) * MOST_WATCHED;
        return watch.isOpen() && hasRoom && watches.add(watch) ? watch : null;
    }

    public void clear() {
        Arrays.fill(chosen, Cell.Text.EMPTY);
        for (UnitWatch watch : watches) {
            watch.cell = Cell.Text.EMPTY;
        }
        label = null;
        filled = 0;
        texts = 0;
        digest = 0;
        telling = false;
    }

    /** Takes a cell that is not empty. */
    public void put(Slot slot, Cell cell) {
        filled++;
        for (int target : slot.targets) {
            chosen[target] = cell;
        }
        if (slot.watch != null) {
            slot.watch.cell = cell;
        }
        if (slot.digested) {
            // A sum, since the columns of another export may come in another order.
            digest += slot.targets.length > 0 ? Fingerprint.mix(cell.digestOfSpelling()) : cell.digestOfSpelling();
            telling |= slot.targets.length == 0 || cell.spelling().length() >= TELLING_LENGTH;
        }
        if (texts < LABEL_CELLS && cell instanceof Cell.Text) {
            noteLabel(cell.text());
        }
    }

    private void noteLabel(String text) {
        if (!text.isEmpty() && (text.charAt(0) < '0' || text.charAt(0) > '9')) {
            texts++;
            if (label == null && text.length() <= LONGEST_LABEL && SummaryRows.mayHoldWord(text)) {
                label = text;
            }
        }
    }

    /** Whether the row is the header again, as where a log was appended to. */
    boolean repeatsHeader() {
        return headings[0] != null
                && chosen[0].text().equals(headings[0])
                && IntStream.range(1, chosen.length)
                        .allMatch(i -> headings[i] == null || chosen[i].text().equals(headings[i]));
    }

    long digest() {
        return telling ? digest : 0;
    }
}

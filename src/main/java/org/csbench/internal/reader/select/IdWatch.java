package org.csbench.internal.reader.select;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.regex.Pattern;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.RowCursor;
import org.jspecify.annotations.Nullable;

/**
 * Notices repeats in a column that is named like an identifier. To bound its memory it follows only the names whose
 * digests fall in a share of all digests, and halves that share whenever it is full.
 */
final class IdWatch {
    private static final int MOST_FOLLOWED = 1 << 15;

    /** A column with one value in this many rows names the whole file, as an experiment's id does. */
    private static final int FEWEST_FOR_CONSTANT = 10;

    private static final String UNITS =
            "user|customer|client|visitor|account|member|player|patient|subject|participant|respondent|student|person|session";

    private static final String ITEMS = "doc|item|task|question|sample|device|order|cookie";

    /** A bare "device" or "task" is more often a segment. */
    private static final Pattern ONE_UNIT = Pattern.compile("(?i)(.*[\\W_])?((" + UNITS + "|" + ITEMS
            + ")[\\W_]?(id|key|no|code)|" + UNITS + "|user_?name|item|question|uid|e-?mail)");

    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i:(.*[\\W_])?(id|uid|uuid|guid|identifier)|id[\\W_].*|(.*\\.)?(" + UNITS + "|e-?mail|user_?name)|("
                    + UNITS + "|" + ITEMS + ")[\\W_]?(id|key|no|number|code))|.*\\p{Ll}I[dD]");

    Cell cell = Cell.Text.EMPTY;
    final String column;
    private final LongSet followed = new LongOpenHashSet();
    private int halvings;
    private long rows;
    private @Nullable String firstRepeat;

    IdWatch(String column) {
        this.column = column;
    }

    static boolean suits(String column) {
        return IDENTIFIER.matcher(column).matches();
    }

    /** Whether a column is named for people or items, whose own trials are alike, as those of a day or a batch need not be. */
    static boolean namesUnits(String column) {
        return ONE_UNIT.matcher(column).matches();
    }

    void observe(RowCursor from) {
        if (cell.isMissing() || (firstRepeat != null && followed.size() > 1)) {
            return;
        }
        rows++;
        long id = cell.digest();
        if (Long.numberOfLeadingZeros(id) >= halvings && !followed.add(id) && firstRepeat == null) {
            firstRepeat = Words.quote(cell.name()) + " comes again at " + from.place();
        }
        if (followed.size() == MOST_FOLLOWED) {
            halvings++;
            followed.removeIf((long known) -> Long.numberOfLeadingZeros(known) < halvings);
        }
    }

    void report(Notes notes) {
        if (firstRepeat != null && (followed.size() > 1 || rows < FEWEST_FOR_CONSTANT)) {
            notes.warn("the column " + Words.quote(column) + " repeats: " + firstRepeat
                    + ". Rows of one unit are not independent, so the interval may be far too narrow; fold them with --id "
                    + Words.shorten(column)
                    + " --per-id first|mean|max|sum --shuffle 1, or choose among them with --where");
        }
    }
}

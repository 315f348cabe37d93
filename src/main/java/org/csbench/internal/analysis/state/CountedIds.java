package org.csbench.internal.analysis.state;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Fingerprint;
import org.csbench.internal.reader.cells.Names;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;

/** The ids that a state has counted, each with a digest of its values. */
public final class CountedIds {
    private static final int IGNORED_BITS = 16;

    private final StateText text;
    private final Path state;
    private final Notes notes;
    private long passedOver;
    private long changed;

    CountedIds(StateText text, Path state, Notes notes) {
        this.text = text;
        this.state = state;
        this.notes = notes;
    }

    /**
     * The same rows, but with an arm or an id as its file spells it wherever the state knows it so. A state of version 2
     * has 1.0E7 and 46082 for what are now 10000000 and 2026-03-01.
     */
    public Observations asSaved(Observations rows, boolean idIsOfPeriod) {
        Set<String> arms = text.settings().entrySet().stream()
                .filter(setting -> setting.getKey().startsWith("arm-"))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        boolean hasOldIds = text.ids().containsValue(StateText.UNKNOWN_VALUES);
        return rows.each(row -> {
            if (!arms.contains(row.group) && arms.contains(row.groupAsSpelt())) {
                row.group = row.groupAsSpelt();
            }
            if (hasOldIds) {
                long id = row.id;
                row.id = row.idAsSpelt();
                if (text.ids().getOrDefault(idIsOfPeriod ? row.idInGroup() : row.id, -1) != StateText.UNKNOWN_VALUES) {
                    row.id = id;
                }
            }
        });
    }

    public boolean isNew(Row row) {
        return !text.ids().containsKey(row.id);
    }

    /** The rows whose ids are new. An id is recorded only as its row is taken, since a stop rule may leave the rest. */
    public Observations unseen(Observations rows) {
        return () -> {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (isNew(row)) {
                    text.ids().put(row.id, valuesOf(row));
                    return row;
                }
                int before = text.ids().get(row.id);
                passedOver++;
                if (before != StateText.UNKNOWN_VALUES && before != valuesOf(row) && changed++ == 0) {
                    String seen = "an id that " + state
                            + " has counted now has another value or arm, and a state cannot take a value back; run on the newest export with a new state, or with none";
                    notes.doubt(Sign.CHANGED, row.placed(seen));
                }
            }
            return null;
        };
    }

    /** Its last bits are left out of each number, since a fold of the same rows in another order rounds otherwise. */
    private static int valuesOf(Row row) {
        long digest = row.trials + Words.fold(Names.ofText(row.group)).hashCode();
        for (double number : row.numbers) {
            digest = Fingerprint.mix(digest)
                    + ((Double.doubleToLongBits(number) + (1L << (IGNORED_BITS - 1))) >>> IGNORED_BITS);
        }
        return (int) Fingerprint.mix(digest) | 1;
    }

    void report() {
        if (passedOver > 0) {
            notes.note("passed over " + Words.count(passedOver, "id") + " that " + state + " has already counted");
        }
        if (changed > 0) {
            notes.note(changed + " of those ids now " + (changed == 1 ? "has" : "have")
                    + " another value or arm; the interval is for the values first seen");
        }
    }
}

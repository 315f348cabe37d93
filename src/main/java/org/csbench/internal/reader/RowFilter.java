package org.csbench.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Spelling;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Keeps the rows in which one column has one of some values. */
final class RowFilter {
    private static final int MOST_LISTED = 10;

    private final String column;
    private final List<String> values;
    private final CellText cell;
    private final IdTable kept = new IdTable();
    private final IdTable met = new IdTable();
    private final List<String> others = new ArrayList<>();
    private boolean matched;

    RowFilter(String column, List<String> values, CellText cell) {
        this.column = column;
        this.values = values;
        this.cell = cell;
        for (String value : values) {
            kept.add(CellText.of(value).digest());
            // Each program has its own way to write these two.
            for (List<String> spellings :
                    List.of(List.of("true", "True", "TRUE"), List.of("false", "False", "FALSE"))) {
                if (spellings.contains(value)) {
                    spellings.forEach(spelling -> kept.add(CellText.of(spelling).digest()));
                }
            }
        }
    }

    boolean keeps() {
        long digest = cell.digest();
        if (kept.indexOf(digest) >= 0) {
            matched = true;
            return true;
        }
        if (met.size() < Limits.GROUPS && met.add(digest)) {
            others.add(Words.shorten(cell.text()));
        }
        return false;
    }

    /** Why no row passed this filter, or null if one did. */
    @Nullable
    String failure() {
        return matched
                ? null
                : "no row has " + Words.list(values) + " in column " + Words.quote(column) + ", whose values include "
                        + Words.list(others.subList(0, Math.min(MOST_LISTED, others.size())))
                        + Spelling.hint(values.get(0), others);
    }

    void report(Notes notes) {
        Set<String> folded = values.stream().map(Words::fold).collect(Collectors.toSet());
        List<String> alike = others.stream()
                .filter(other -> folded.contains(Words.fold(other)))
                .toList();
        if (!alike.isEmpty()) {
            notes.warn("--where left out the rows with " + Words.list(alike) + " in column " + Words.quote(column)
                    + "; if they belong, repeat --where for each spelling");
        }
    }
}

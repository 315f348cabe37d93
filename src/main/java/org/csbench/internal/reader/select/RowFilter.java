package org.csbench.internal.reader.select;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Spelling;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Keeps the rows in which one column has one of some values. */
final class RowFilter {

    private final String column;
    private final List<String> values;

    private final Set<Long> kept = new HashSet<>();

    private final Set<String> others = new LinkedHashSet<>();
    private boolean matched;

    RowFilter(String column, List<String> values) {
        this.column = column;
        this.values = values;

        for (String value : values) {
            kept.add(new Cell.Text(value).digest());
            // Each program has its own way to write these two.
            for (List<String> spellings :
                    List.of(List.of("true", "True", "TRUE"), List.of("false", "False", "FALSE"))) {
                if (spellings.contains(value)) {
                    spellings.forEach(spelling -> kept.add(new Cell.Text(spelling).digest()));
                }
            }
        }
    }

    boolean keeps(Cell cell) {
        boolean keeps = kept.contains(cell.digest());
        matched |= keeps;
        if (!keeps && others.size() < Limits.GROUPS) {
            others.add(Words.shorten(cell.text()));
        }
        return keeps;
    }

    /** Why no row passed this filter, or null if one did. */
    @Nullable
    String failure() {
        return matched
                ? null
                : "no row has " + Words.list(values) + " in column " + Words.quote(column) + ", whose values include "
                        + Words.list(others)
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

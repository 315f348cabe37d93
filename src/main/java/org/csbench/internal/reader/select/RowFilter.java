package org.csbench.internal.reader.select;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.Names;
import org.jspecify.annotations.Nullable;

/** Keeps the rows in which one column has one of some values, or none of them. */
final class RowFilter {
    private final Columns.Condition condition;
    private final List<String> values;
    private final String inColumn;
    private final Set<Long> texts = new HashSet<>();

    /** The values as numbers and moments, for the cells that are stored as such. */
    private final Set<String> typed = new HashSet<>();

    private final Set<String> others = new LinkedHashSet<>();
    private final Set<String> loose;

    /** The spellings that the user has named in any condition on this column, or has been asked about. */
    private final Set<String> settled = new HashSet<>();

    final boolean hasAccents;
    boolean matched;
    private @Nullable String otherSpelling;

    RowFilter(Columns.Condition condition, List<Columns.Condition> all) {
        this.condition = condition;
        values = condition.values();
        inColumn = " in column " + Words.quote(condition.column());
        loose = values.stream().map(RowFilter::loosely).collect(Collectors.toSet());
        hasAccents = values.stream().anyMatch(value -> !value.matches("\\p{ASCII}*"));
        all.stream()
                .filter(other -> Words.fold(other.column()).equals(Words.fold(condition.column())))
                .forEach(other -> other.values().forEach(value -> settled.add(new Cell.Text(value).name())));
        for (String value : values) {
            typed.add(Names.ofValue(value));
            // Each program has its own way to write these two.
            boolean isTruth = value.matches("true|True|TRUE|false|False|FALSE");
            String lower = value.toLowerCase(Locale.ROOT);
            List<String> truths = List.of(lower, StringUtils.capitalize(lower), lower.toUpperCase(Locale.ROOT));
            (isTruth ? truths : List.of(value)).forEach(spelling -> texts.add(digest(spelling)));
        }
    }

    private static long digest(String text) {
        return new Cell.Text(Names.ofText(text)).digest();
    }

    /** Whether the cell has one of the values. */
    boolean names(Cell cell) {
        return cell instanceof Cell.Text
                ? texts.contains(digest(cell.text()))
                : typed.contains(cell.name()) || texts.contains(cell.digestOfSpelling());
    }

    boolean keeps(Cell cell) {
        boolean named = names(cell);
        matched |= named;
        boolean isNew = !named && (others.size() == Limits.GROUPS || others.add(Words.shorten(cell.name())));
        if (isNew && loose.contains(loosely(cell.name())) && settled.add(cell.name())) {
            otherSpelling = cell.name();
        }
        return named != condition.excludes();
    }

    /** Asks, once, about a cell that is one of the values but for its spelling. If nothing matches, {@link #failure} does. */
    void doubtSpelling(Row row, Notes notes) {
        if (otherSpelling != null && (matched || condition.excludes())) {
            String remedy = Words.quote(condition.column() + (condition.excludes() ? "!=" : "=") + otherSpelling);
            String seen = "--where names " + Words.list(values) + ", but " + Words.quote(otherSpelling) + " occurs";
            notes.doubt(
                    Sign.SPELLING, row.placed(seen + inColumn + " too; if they mean the same, add --where " + remedy));
            otherSpelling = null;
        }
    }

    /** Why no row passed this filter, or null if one did. */
    @Nullable
    String failure() {
        if (condition.excludes()) {
            return others.isEmpty() ? "--where leaves out every row by its value" + inColumn : null;
        }
        return matched ? null : noMatch();
    }

    String noMatch() {
        return "no row has " + Words.list(values) + inColumn + ", whose values include " + Words.list(others)
                + Spelling.hint(values.get(0), others);
    }

    void report(Notes notes) {
        if (!matched) {
            notes.note(noMatch());
        }
    }

    private static String loosely(String text) {
        return StringUtils.stripEnd(Words.fold(Names.ofValue(text)), ".");
    }
}

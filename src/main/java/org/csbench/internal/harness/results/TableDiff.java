package org.csbench.internal.harness.results;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOSupplier;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;

/**
 * Compares two tables but for their timings. Rows are matched by their key columns; tables in one order are read in
 * step, so their size does not matter.
 */
public final class TableDiff {
    public static final double TOLERANCE = 1e-9;

    private static final List<String> KEYS =
            List.of("distribution", "seed", "method", "delta", "population", "plan", "rule", "t", "m", "level");

    /** The columns that are stored rounded, so that a change within the tolerance can still move the last digit. */
    private static final Set<String> ROUNDED = Set.of(
            "width_sd",
            "gap",
            "ratio",
            "ratio_se",
            "share_lower",
            "share_upper",
            "corrected_lower",
            "mean_log_wealth",
            "z",
            "mean_z");

    /** The columns and tables that set a method against others. */
    public static final Set<String> RELATIVE = Set.of("gap", "ratio", "ratio_se", "ratio_to_best", "ranking.csv");

    private static final double LAST_DIGIT = 1.01 * Math.pow(10, 1.0 - Numbers.DERIVED_DIGITS);

    /** One of the two tables, and the word for it in reports. */
    public record Side(Path table, IOSupplier<InputStream> bytes, String word) {
        public Side(Path table, String word) {
            this(table, () -> Files.newInputStream(table), word);
        }
    }

    private final Set<String> ignored;
    private final Predicate<TableReader.Row> wanted;
    private final Consumer<String> differences;
    private long compared;

    /**
     * Sets up comparisons.
     *
     * @param ignored columns to pass over, beside the timings
     * @param wanted the rows to compare
     * @param differences takes one line for each difference
     */
    public TableDiff(Set<String> ignored, Predicate<TableReader.Row> wanted, Consumer<String> differences) {

        this.ignored = ignored;
        this.wanted = wanted;
        this.differences = differences;
    }

    /** Gives the number of values compared. */
    public long compare(Side first, Side second) {
        compared = 0;
        try (TableReader left = new TableReader(first.table(), first.bytes());
                TableReader right = new TableReader(second.table(), second.bytes())) {
            List<String> shared =
                    left.header().stream().filter(right.header()::contains).toList();
            reportColumns(first, left, shared);
            reportColumns(second, right, shared);
            List<String> keys = KEYS.stream().filter(shared::contains).toList();
            List<String> values = shared.stream()
                    .filter(column -> !keys.contains(column) && !column.equals("seconds") && !ignored.contains(column))
                    .toList();
            Unmatched leftRows = new Unmatched(first, keys);
            Unmatched rightRows = new Unmatched(second, keys);
            boolean more = true;
            while (more) {
                more = leftRows.advance(left, rightRows, (a, b) -> compare(leftRows, a, second, b, values));
                more |= rightRows.advance(right, leftRows, (b, a) -> compare(leftRows, a, second, b, values));
            }
            leftRows.report();
            rightRows.report();
            return compared;
        }
    }

    private void reportColumns(Side side, TableReader table, List<String> shared) {
        table.header().stream()
                .filter(column -> !shared.contains(column) && !ignored.contains(column))
                .forEach(column -> differences.accept(
                        side.table().getFileName() + ": column '" + column + "' is only in " + side.word()));
    }

    private void compare(Unmatched first, TableReader.Row a, Side second, TableReader.Row b, List<String> columns) {
        for (String column : columns) {
            compared++;
            if (!agree(column, a.text(column), b.text(column))) {
                differences.accept(first.describe(a) + ": " + column + " is " + Words.quote(a.text(column)) + " in "
                        + first.side.word() + " and " + Words.quote(b.text(column)) + " in " + second.word());
            }
        }
    }

    private boolean agree(String column, String first, String second) {
        if (first.equals(second)) {
            return true;
        }
        try {
            double a = Double.parseDouble(first);
            double b = Double.parseDouble(second);
            double size = Math.min(Math.abs(a), Math.abs(b));
            double scale = column.equals("log_wealth") ? Math.max(1, size) : 1;
            return Math.abs(a - b) <= TOLERANCE * scale + (ROUNDED.contains(column) ? LAST_DIGIT * size : 0);
        } catch (NumberFormatException text) {
            return false;
        }
    }

    /** The rows of one table that the other has not shown yet. */
    private final class Unmatched {
        private final Side side;
        private final List<String> keys;
        private final Map<List<String>, TableReader.Row> rows = new LinkedHashMap<>();

        Unmatched(Side side, List<String> keys) {
            this.side = side;
            this.keys = keys;
        }

        /** Reads on to the next wanted row, and says whether there was one. */
        boolean advance(TableReader table, Unmatched other, BiConsumer<TableReader.Row, TableReader.Row> matched) {
            Optional<TableReader.Row> next = table.next();
            while (next.isPresent() && !wanted.test(next.get())) {
                next = table.next();
            }
            next.ifPresent(row -> {
                List<String> key = keys.stream().map(row::text).toList();
                TableReader.Row partner = other.rows.remove(key);
                if (partner != null) {
                    matched.accept(row, partner);
                } else if (rows.put(key, row) != null) {
                    differences.accept(describe(row) + ": the row is doubled in " + side.word());
                }
            });
            return next.isPresent();
        }

        void report() {
            rows.values().forEach(row -> differences.accept(describe(row) + ": the row is only in " + side.word()));
        }

        String describe(TableReader.Row row) {
            return side.table().getFileName() + ", line " + row.line()
                    + keys.stream().map(key -> key + " " + row.text(key)).collect(Collectors.joining(", ", " (", ")"));
        }
    }
}

package org.csbench.internal.harness.results;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
 *
 * @param ignored columns to pass over, beside the timings
 * @param wanted the rows to compare
 * @param differences takes one line for each difference
 */
public record TableDiff(Set<String> ignored, Predicate<TableReader.Row> wanted, Consumer<String> differences) {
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

    /** Gives the number of values compared. */
    public long compare(Side first, Side second) {
        try (TableReader left = new TableReader(first.table(), first.bytes());
                TableReader right = new TableReader(second.table(), second.bytes())) {
            List<String> shared =
                    left.header().stream().filter(right.header()::contains).toList();
            List<String> columns = shared.stream()
                    .filter(column -> !KEYS.contains(column) && !column.equals("seconds") && !ignored.contains(column))
                    .toList();
            Unmatched a = new Unmatched(first, left, shared);
            Unmatched b = new Unmatched(second, right, shared);
            // Without a key that the other table has, rows cannot be matched.
            if (KEYS.stream()
                    .anyMatch(
                            key -> left.header().contains(key) != right.header().contains(key))) {
                return 0;
            }
            long compared = 0;
            while (!a.ended || !b.ended) {
                for (Unmatched each : List.of(a, b)) {
                    List<String> key = each.advance();
                    if (a.rows.containsKey(key) && b.rows.containsKey(key)) {
                        a.compare(a.rows.remove(key), b.rows.remove(key), second, columns);
                        compared += columns.size();
                    }
                }
            }
            a.report();
            b.report();
            return compared;
        }
    }

    private static boolean agree(String column, String first, String second) {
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
        private final TableReader table;
        private final List<String> keys;
        private final Map<List<String>, TableReader.Row> rows = new LinkedHashMap<>();
        private boolean ended;

        Unmatched(Side side, TableReader table, List<String> shared) {
            this.side = side;
            this.table = table;
            keys = KEYS.stream().filter(shared::contains).toList();
            for (String column : table.header()) {
                if (!shared.contains(column) && !ignored.contains(column)) {
                    differences.accept(
                            side.table().getFileName() + ": column '" + column + "' is only in " + side.word());
                }
            }
        }

        /** Reads on to the next wanted row, and gives its key, which is empty at the end. */
        List<String> advance() {
            for (Optional<TableReader.Row> row = table.next(); row.isPresent(); row = table.next()) {
                if (wanted.test(row.get())) {
                    List<String> key = keys.stream().map(row.get()::text).toList();
                    if (rows.put(key, row.get()) != null) {
                        report(row.get(), "the row is doubled in " + side.word());
                    }
                    return key;
                }
            }
            ended = true;
            return List.of();
        }

        void compare(TableReader.Row own, TableReader.Row partner, Side other, List<String> columns) {
            for (String column : columns) {
                if (!agree(column, own.text(column), partner.text(column))) {
                    String here = Words.quote(own.text(column)) + " in " + side.word();
                    String there = Words.quote(partner.text(column)) + " in " + other.word();
                    report(own, column + " is " + here + " and " + there);
                }
            }
        }

        void report() {
            rows.values().forEach(row -> report(row, "the row is only in " + side.word()));
        }

        private void report(TableReader.Row row, String difference) {
            String key = keys.stream().map(each -> each + " " + row.text(each)).collect(Collectors.joining(", "));
            differences.accept(side.table().getFileName() + ", line " + row.line() + " (" + key + "): " + difference);
        }
    }
}

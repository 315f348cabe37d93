package org.csbench.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.results.Experiment;

/** The rows of a stored table, as a curve for each distribution, δ, method and whatever else tells curves apart. */
final class Curves {
    private record Key(String distribution, double delta, String method, String part) {}

    /** Some columns of the rows that share a key. */
    static final class Curve {
        private final List<String> columns;
        private final List<double[]> rows = new ArrayList<>();

        private Curve(List<String> columns) {
            this.columns = columns;
        }

        double[] column(String name) {
            int index = columns.indexOf(name);
            return rows.stream().mapToDouble(row -> row[index]).toArray();
        }

        /** The value in the row whose first column is x, or NaN. */
        double at(double x, String name) {
            int index = columns.indexOf(name);
            return rows.stream()
                    .filter(row -> row[0] == x)
                    .mapToDouble(row -> row[index])
                    .findFirst()
                    .orElse(Double.NaN);
        }

        double last(String name) {
            return rows.isEmpty() ? Double.NaN : rows.get(rows.size() - 1)[columns.indexOf(name)];
        }
    }

    private final List<String> columns;
    private final Map<Key, Curve> curves = new HashMap<>();

    /**
     * Reads a table.
     *
     * @param partColumn a column that parts a cell's rows into several curves, or the empty text
     * @param wanted whether to keep the rows of a distribution and method
     */
    Curves(
            Path table,
            Experiment experiment,
            String partColumn,
            List<String> columns,
            BiPredicate<String, String> wanted) {
        this.columns = columns;
        TableReader.forEach(table, row -> {
            if (wanted.test(row.text("distribution"), row.text("method"))) {
                Key key = new Key(
                        row.text("distribution"),
                        experiment.sweepsDelta()
                                ? row.number("delta")
                                : experiment.deltas().get(0),
                        row.text("method"),
                        partColumn.isEmpty() ? "" : row.text(partColumn));
                curves.computeIfAbsent(key, unused -> new Curve(columns))
                        .rows
                        .add(columns.stream().mapToDouble(row::number).toArray());
            }
        });
    }

    /** A curve, which has no rows if the method made none. */
    Curve of(String distribution, double delta, String method, String part) {
        return curves.getOrDefault(new Key(distribution, delta, method, part), new Curve(columns));
    }
}

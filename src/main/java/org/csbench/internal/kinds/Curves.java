package org.csbench.internal.kinds;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.results.Experiment;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A stored table, grouped into a curve for each distribution, method, δ and whatever else tells curves apart. */
public final class Curves {
    private static final String[] KEYS = {"distribution", "method", "delta", "part"};

    private final Table all = Table.create();
    private final Map<List<String>, Table> curves = new HashMap<>();

    /**
     * Reads a table.
     *
     * @param partColumn a column that parts a cell's rows into several curves, or the empty text
     * @param wanted whether to keep the rows of a distribution and method
     */
    public Curves(
            Path table,
            Experiment experiment,
            String partColumn,
            List<String> columns,
            BiPredicate<String, String> wanted) {
        List<StringColumn> keys = Stream.of(KEYS).map(StringColumn::create).toList();
        List<DoubleColumn> numbers = columns.stream().map(DoubleColumn::create).toList();
        TableReader.forEach(table, row -> {
            if (wanted.test(row.text("distribution"), row.text("method"))) {
                Iterator<String> key = key(
                                row.text("distribution"),
                                experiment.sweepsDelta()
                                        ? row.number("delta")
                                        : experiment.deltas().get(0),
                                row.text("method"),
                                partColumn.isEmpty() ? "" : row.text(partColumn))
                        .iterator();
                keys.forEach(column -> column.append(key.next()));
                numbers.forEach(column -> column.append(row.number(column.name())));
            }
        });
        keys.forEach(all::addColumns);
        numbers.forEach(all::addColumns);
        for (Table curve : all.isEmpty() ? List.<Table>of() : all.splitOn(KEYS).asTableList()) {
            curves.put(Stream.of(KEYS).map(key -> curve.getString(0, key)).toList(), curve.removeColumns(KEYS));
        }
    }

    private static List<String> key(String distribution, double delta, String method, String part) {
        return List.of(distribution, method, Numbers.exact(delta), part);
    }

    /** A curve, which has no rows if the method made none. */
    public Table of(String distribution, double delta, String method, String part) {
        Table curve = curves.get(key(distribution, delta, method, part));
        return curve == null ? all.emptyCopy().removeColumns(KEYS) : curve;
    }

    public static double[] column(Table curve, String name) {
        return curve.doubleColumn(name).asDoubleArray();
    }

    /** A column's value at a step, or NaN. */
    public static double at(Table curve, double t, String name) {
        int row = curve.doubleColumn("t").indexOf(t);
        return row < 0 ? Double.NaN : curve.doubleColumn(name).getDouble(row);
    }
}

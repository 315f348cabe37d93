package org.csbench.internal.harness.kinds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** A stored table, grouped into a curve for each distribution, method, design and whatever else tells curves apart. */
public final class Curves {
    private final Table all = Table.create(IntColumn.create("curve"));
    private final Map<List<String>, Integer> numbers = new HashMap<>();
    private final Map<Integer, Table> curves = new HashMap<>();
    private final List<String> swept;

    /**
     * Reads some columns of a table.
     *
     * @param parts the columns that, with the method and design, tell its curves apart
     * @param wanted the rows to keep
     */
    public Curves(Scene scene, String table, List<String> parts, Predicate<TableReader.Row> wanted, String... columns) {
        swept = scene.experiment.swept();
        Stream.of(columns).map(DoubleColumn::create).forEach(all::addColumns);
        TableReader.forEach(scene.directory.resolve(table), row -> {
            if (wanted.test(row)) {
                Stream<String> names = Stream.concat(Stream.of("method"), parts.stream());
                List<String> key = key(names.map(row::text), row::number);
                all.intColumn("curve").append(numbers.computeIfAbsent(key, unused -> numbers.size()));
                Stream.of(columns).forEach(name -> all.doubleColumn(name).append(row.number(name)));
            }
        });
        List<Table> groups = all.isEmpty() ? List.of() : all.splitOn("curve").asTableList();
        groups.forEach(curve -> curves.put(curve.intColumn("curve").getInt(0), curve));
    }

    private List<String> key(Stream<String> names, ToDoubleFunction<String> settings) {
        return Stream.concat(names, swept.stream().map(key -> Numbers.exact(settings.applyAsDouble(key))))
                .toList();
    }

    /** A curve, which has no rows if the method made none. */
    public Table of(Design design, String method, String... parts) {
        Stream<String> names = Stream.concat(Stream.of(method), Stream.of(parts));
        List<String> key = key(names, setting -> Double.parseDouble(design.text(setting)));
        return curves.getOrDefault(numbers.getOrDefault(key, -1), all.emptyCopy());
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

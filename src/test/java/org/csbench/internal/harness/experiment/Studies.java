package org.csbench.internal.harness.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.Methods;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.harness.results.Shard;
import org.csbench.internal.io.Lock;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.io.WholeFile;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/** Small experiments, and methods whose intervals are known in advance, for tests. */
public final class Studies {
    private Studies() {}

    /** Gives the interval after t steps, of which the last was y. */
    public interface Script {
        double[] interval(long t, double y);
    }

    public static Method scripted(String name, String label, Cost cost, Script script) {
        return new Method() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public MethodInfo describe(Arguments arguments) {
                return MethodInfo.of(label, "scripted", cost);
            }

            @Override
            public Procedure start(Arguments arguments, Settings settings) {
                return new Estimator() {
                    private long t;
                    private double[] interval = {0, 1};

                    @Override
                    public void observe(double y) {
                        interval = script.interval(++t, y);
                    }

                    @Override
                    public double lower() {
                        return interval[0];
                    }

                    @Override
                    public double upper() {
                        return interval[1];
                    }
                };
            }
        };
    }

    public static Method scripted(String name, Script script) {
        return scripted(name, name, Cost.constant(10), script);
    }

    public static Registry registry(Method... added) {
        return new Registry(methods(added), "test");
    }

    public static Methods methods(Method... added) {
        Methods methods = Methods.standard();
        for (Method method : added) {
            methods = methods.with(method);
        }
        return methods;
    }

    /** Reads an experiment whose lines are parted by semicolons followed by a space. */
    public static Study read(Path directory, String lines, Registry registry) {
        Path file = directory.resolve("e.yaml");
        WholeFile.write(file, lines.replace("; ", "\n"));
        return Paper.read(file, registry, note -> {}).parts().get(0);
    }

    /** Runs an experiment, and gives its result directory, which has tables and a manifest but no figures. */
    public static Path run(Path directory, String lines, Method... added) {
        return run(directory, lines, registry(added));
    }

    public static Path run(Path directory, String lines, Registry registry) {
        Study study = read(directory, lines, registry);
        Path result = directory.resolve(study.experiment().name());
        try (Lock unused = Lock.onDirectory(result, note -> {});
                RunLog log = RunLog.open(result, study.experiment(), "code", true)) {
            Worker worker = study.workers(registry, 1).get();
            IntStream.range(0, study.experiment().runCount())
                    .mapToObj(worker::run)
                    .forEach(log::add);
            Tables.Written written = Tables.write(result, Kinds.of(study.experiment()), study.experiment(), log);
            study.manifest(result, Shard.WHOLE)
                    .completed(written.processors(), written.files())
                    .write(result);
        }
        return result;
    }

    /** A column of the rows that have the given values, as in {@code "method", "hr", "t", "10"}. */
    public static List<String> column(Path table, String column, String... where) {
        List<String> values = new ArrayList<>();
        TableReader.forEach(table, row -> {
            if (IntStream.range(0, where.length / 2)
                    .allMatch(i -> row.text(where[2 * i]).equals(where[2 * i + 1]))) {
                values.add(row.text(column));
            }
        });
        return values;
    }

    public static double number(Path table, String column, String... where) {
        List<String> values = column(table, column, where);
        assertThat(values).hasSize(1);
        return Double.parseDouble(values.get(0));
    }

    /** Every row of a table, less its timings. */
    public static List<String> untimed(Path table) {
        List<String> rows = new ArrayList<>();
        try (TableReader reader = new TableReader(table)) {
            List<String> columns = reader.header().stream()
                    .filter(column -> !column.equals("seconds"))
                    .toList();
            TableReader.forEach(
                    table, row -> rows.add(columns.stream().map(row::text).collect(Collectors.joining("|"))));
        }
        return rows;
    }
}

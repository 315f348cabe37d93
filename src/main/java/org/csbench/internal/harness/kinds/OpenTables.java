package org.csbench.internal.harness.kinds;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.TableWriter;

/** The tables that are being written for a result, and the distribution and design that their rows are now about. */
public final class OpenTables implements AutoCloseable {
    private final Path directory;
    public final Experiment experiment;
    private final Map<String, TableWriter> tables = new LinkedHashMap<>();
    private final List<String> swept;
    private int firstCell;
    private Combination group;

    OpenTables(Path directory, Experiment experiment) {
        this.directory = directory;
        this.experiment = experiment;
        swept = experiment.swept();
        group = experiment.cell(0);
    }

    public void moveTo(int firstOfGroup) {
        firstCell = firstOfGroup;
        group = experiment.cell(firstOfGroup);
    }

    public Combination cell(int method) {
        return experiment.cell(firstCell + method);
    }

    /** The table of single runs, whose rows start with the distribution, seed and method. */
    public TableWriter runTable(String file, String columns) {
        return open(file, "distribution,seed,method," + columns);
    }

    /** A table over seeds, whose rows start with the distribution and method. */
    public TableWriter summaryTable(String file, String columns) {
        return open(file, "distribution,method," + columns);
    }

    /** The columns are those of the header, the swept settings, and then the closing ones. */
    public TableWriter open(String file, String header, String... closing) {
        String ending = Stream.concat(swept.stream(), Stream.of(closing))
                .map(column -> "," + column)
                .collect(Collectors.joining());
        return tables.computeIfAbsent(file, name -> new TableWriter(directory.resolve(name), header + ending));
    }

    public TableWriter startRow(TableWriter table, long seed, int method) {
        return table.text(group.distribution().name())
                .whole(seed)
                .text(experiment.methods().get(method).name());
    }

    public TableWriter startRow(TableWriter table, int method) {
        return table.text(group.distribution().name())
                .text(experiment.methods().get(method).name());
    }

    public void endRow(TableWriter table, String... closing) {
        swept.forEach(key -> table.field(group.design().text(key)));
        Stream.of(closing).forEach(table::text);
        table.endRow();
    }

    /** Puts all the tables in place, once all are written, and gives their names. */
    List<String> commit() {
        tables.values().forEach(TableWriter::flush);
        tables.values().forEach(TableWriter::commit);
        return List.copyOf(tables.keySet());
    }

    @Override
    public void close() {
        tables.values().forEach(TableWriter::close);
    }
}

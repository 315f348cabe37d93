package org.csbench.internal.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.csbench.internal.io.TableWriter;

/** Makes the tables of a result from its log of runs, in a fixed order and without holding the runs in memory. */
public final class Tables {
    public static final String SUMMARY = "summary.csv";
    public static final String FAILURES = "failures.csv";
    public static final String VERDICTS = "verdicts.csv";
    public static final String STOPPED = "stopped.csv";

    /** What was written, the processors that the runs were made on, and how many runs failed. */
    public record Written(List<String> files, List<String> processors, int failures) {}

    private Tables() {}

    public static Written write(Path directory, Experiment experiment, RunLog log) {
        Set<String> processors = new TreeSet<>();
        int failures = 0;
        int methods = experiment.methods().size();
        try (OpenTables sheets = new OpenTables(directory, experiment)) {
            for (int first = 0; first < experiment.cellCount(); first += methods) {
                sheets.moveTo(experiment.cell(first));
                Tabulator tabulator = tabulator(experiment, sheets);
                for (int seed = 0; seed < experiment.seeds().size(); seed++) {
                    Map<Integer, Run> finished = new LinkedHashMap<>();
                    for (int method = 0; method < methods; method++) {
                        Run run = log.get(experiment.run(first + method, seed)).orElse(null);
                        if (run != null && run.hasFailed()) {
                            TableWriter table = sheets.runTable(FAILURES, "message");
                            sheets.endRow(
                                    sheets.startRow(table, experiment.seeds().get(seed), method)
                                            .text(run.failure()));
                            failures++;
                        } else if (run != null) {
                            finished.put(method, run);
                            processors.add(run.processor());
                        }
                    }
                    tabulator.add(experiment.seeds().get(seed), finished);
                }
                tabulator.summarise();
            }
            return new Written(sheets.commit(), List.copyOf(processors), failures);
        }
    }

    private static Tabulator tabulator(Experiment experiment, OpenTables sheets) {
        return switch (experiment.kind()) {
            case WIDTHS -> new WidthTables(experiment, sheets);
            case WEALTH -> new WealthTables(experiment, sheets);
            case COVERAGE -> new CoverageTables(experiment, sheets);
            case STOPPING -> new StoppingTables(experiment, sheets);
        };
    }
}

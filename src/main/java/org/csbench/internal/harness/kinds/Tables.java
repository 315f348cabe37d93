package org.csbench.internal.harness.kinds;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.TableWriter;

/** Makes the tables of a result from its log of runs, in a fixed order and without holding the runs in memory. */
public final class Tables {
    public static final String SUMMARY = "summary.csv";
    public static final String FAILURES = "failures.csv";

    /** What was written, the processors that the runs were made on, and how many runs failed. */
    public record Written(List<String> files, List<String> processors, int failures, Consumer<Report> findings) {}

    /** Turns runs into the tables of one kind of experiment, one distribution and design at a time. */
    public interface Tabulator {
        /** Takes the finished runs of one seed, by the place of their method. */
        void add(long seed, Map<Integer, Run> runs);

        /** Writes what holds over all the seeds that were added. */
        void summarise();
    }

    private Tables() {}

    public static Written write(Path directory, Kind kind, Experiment experiment, RunLog log) {
        Set<String> processors = new TreeSet<>();
        int failures = 0;
        int methods = experiment.methods().size();
        try (OpenTables tables = new OpenTables(directory, experiment)) {
            for (int first = 0; first < experiment.cellCount(); first += methods) {
                tables.moveTo(first);
                Tabulator tabulator = kind.tabulators.apply(tables);
                for (int index = 0; index < experiment.seeds().size(); index++) {
                    long seed = experiment.seeds().get(index);
                    Map<Integer, Run> finished = new LinkedHashMap<>();
                    for (int method = 0; method < methods; method++) {
                        Run run = log.get(experiment.run(first + method, index)).orElse(null);
                        if (run != null && run.hasFailed()) {
                            TableWriter table = tables.runTable(FAILURES, "message");
                            tables.endRow(tables.startRow(table, seed, method).text(run.failure()));
                            failures++;
                        } else if (run != null) {
                            finished.put(method, run);
                            processors.add(run.processor());
                        }
                    }
                    tabulator.add(seed, finished);
                }
                tabulator.summarise();
            }
            Consumer<Report> findings = kind.conclude(experiment, log, tables);
            return new Written(tables.commit(), List.copyOf(processors), failures, findings);
        }
    }
}

package org.csbench.internal.harness.kinds.coverage;

import java.util.Map;
import java.util.TreeMap;
import org.csbench.internal.harness.kinds.FirstSteps;
import org.csbench.internal.harness.kinds.OpenTables;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.ranking.Binomial;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.io.TableWriter;

/** The first miss of each run, the share that has missed by each step, and a verdict on each cell. */
final class CoverageTables implements Tables.Tabulator {
    /** The chance, at most, that any valid method of an experiment is said to fail. */
    private static final double FALSE_ALARM = 0.05;

    private final OpenTables tables;

    private final Map<Integer, FirstSteps> firstMisses = new TreeMap<>();

    CoverageTables(OpenTables tables) {

        this.tables = tables;
    }

    @Override
    public void add(long seed, Map<Integer, Run> runs) {
        TableWriter misses = tables.runTable(CoverageKind.RUNS, "first_miss");
        runs.forEach((method, run) -> {
            long step = (long) run.values()[0];
            firstMisses.computeIfAbsent(method, unused -> new FirstSteps()).add(step);
            tables.endRow(tables.startRow(misses, seed, method).text(step > 0 ? Long.toString(step) : ""));
        });
    }

    @Override
    public void summarise() {
        Experiment experiment = tables.experiment;
        TableWriter summary = tables.summaryTable(Tables.SUMMARY, "t,runs,missed,share,share_lower,share_upper");
        TableWriter verdicts =
                tables.summaryTable(CoverageKind.VERDICTS, "t,runs,missed,share,corrected_lower,verdict");
        firstMisses.forEach((method, steps) -> {
            Combination cell = tables.cell(method);
            int runs = steps.runs();
            for (long t : Steps.sparse(cell.horizon())) {
                tables.endRow(steps.writeShareAndInterval(
                        tables.startRow(summary, method).whole(t), t));
            }
            double bound =
                    Binomial.lowerBound(steps.countBy(cell.horizon()), runs, FALSE_ALARM / experiment.cellCount());
            String verdict = bound > cell.design().delta()
                    ? "fail"
                    : runs < experiment.seeds().size() ? "incomplete" : "pass";
            tables.endRow(steps.writeShare(tables.startRow(verdicts, method).whole(cell.horizon()), cell.horizon())
                    .derived(bound)
                    .text(verdict));
        });
    }
}

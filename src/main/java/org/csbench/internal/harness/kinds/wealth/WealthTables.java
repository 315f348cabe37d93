package org.csbench.internal.harness.kinds.wealth;

import java.nio.DoubleBuffer;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.csbench.internal.harness.kinds.OpenTables;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.ranking.Stage;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.io.TableWriter;

/** {@code wealth.csv}, and the mean log wealth over seeds. */
final class WealthTables implements Tables.Tabulator {
    private final OpenTables tables;
    private final Map<Integer, Map<Stage, DoubleSummaryStatistics>> overSeeds = new TreeMap<>();

    WealthTables(OpenTables tables) {
        this.tables = tables;
    }

    @Override
    public void add(long seed, Map<Integer, Run> runs) {
        TableWriter wealth = tables.runTable(WealthKind.RUNS, "t,m,log_wealth");
        runs.forEach((method, run) -> {
            DoubleBuffer numbers = DoubleBuffer.wrap(run.values());
            overSeeds.computeIfAbsent(method, this::start).forEach((stage, mean) -> {
                double logWealth = numbers.get();
                mean.accept(logWealth);
                tables.endRow(
                        place(tables.startRow(wealth, seed, method), stage).exact(logWealth));
            });
        });
    }

    private Map<Stage, DoubleSummaryStatistics> start(int method) {
        Map<Stage, DoubleSummaryStatistics> means = new LinkedHashMap<>();
        for (Stage stage : new WealthKind().recorded(tables.experiment, tables.cell(method))) {
            means.put(stage, new DoubleSummaryStatistics());
        }
        return means;
    }

    @Override
    public void summarise() {
        TableWriter summary = tables.summaryTable(Tables.SUMMARY, "t,m,mean_log_wealth");
        overSeeds.forEach((method, means) -> means.forEach((stage, mean) ->
                tables.endRow(place(tables.startRow(summary, method), stage).derived(mean.getAverage()))));
    }

    private static TableWriter place(TableWriter row, Stage stage) {
        return row.whole(stage.key()).exact(stage.position());
    }
}

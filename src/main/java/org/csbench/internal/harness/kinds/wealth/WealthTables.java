package org.csbench.internal.harness.kinds.wealth;

import java.nio.DoubleBuffer;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.csbench.internal.harness.kinds.OpenTables;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.io.TableWriter;

/** {@code wealth.csv}, and the mean log wealth over seeds. */
final class WealthTables implements Tables.Tabulator {
    private record Place(long t, double m) {}

    private final OpenTables tables;
    private final List<Place> places;

    private final Map<Integer, Map<Place, DoubleSummaryStatistics>> overSeeds = new TreeMap<>();

    WealthTables(OpenTables tables) {
        this.tables = tables;
        places = LongStream.of(tables.experiment.steps(tables.cell(0), Steps::standard))
                .boxed()
                .flatMap(t -> WealthKind.MEANS.stream().map(m -> new Place(t, m)))
                .toList();
    }

    @Override
    public void add(long seed, Map<Integer, Run> runs) {
        TableWriter wealth = tables.runTable(WealthKind.RUNS, "t,m,log_wealth");
        runs.forEach((method, run) -> {
            Map<Place, DoubleSummaryStatistics> means =
                    overSeeds.computeIfAbsent(method, unused -> new LinkedHashMap<>());
            DoubleBuffer numbers = run.numbers();
            for (Place place : places) {
                double logWealth = numbers.get();
                means.computeIfAbsent(place, unused -> new DoubleSummaryStatistics())
                        .accept(logWealth);
                tables.endRow(tables.startRow(wealth, seed, method)
                        .whole(place.t())
                        .exact(place.m())
                        .exact(logWealth));
            }
        });
    }

    @Override
    public void summarise() {
        TableWriter summary = tables.summaryTable(Tables.SUMMARY, "t,m,mean_log_wealth");
        overSeeds.forEach(
                (method, means) -> means.forEach((place, mean) -> tables.endRow(tables.startRow(summary, method)
                        .whole(place.t())
                        .exact(place.m())
                        .derived(mean.getAverage()))));
    }
}

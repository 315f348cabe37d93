package org.csbench.internal.results;

import java.util.Map;
import java.util.TreeMap;
import org.csbench.internal.io.TableWriter;

/** {@code wealth.csv}, and the mean log wealth over seeds. */
final class WealthTables implements Tabulator {
    private static final int MEANS = Experiment.WEALTH_PIECES - 1;

    private final OpenTables sheets;
    private final long[] times;
    private final TableWriter wealth;
    private final TableWriter summary;
    private final Map<Integer, double[]> sums = new TreeMap<>();
    private final int[] counts;

    WealthTables(Experiment experiment, OpenTables sheets) {
        this.sheets = sheets;
        times = experiment.steps(experiment.methods().get(0));
        counts = new int[experiment.methods().size()];
        wealth = sheets.runTable(Kind.WEALTH.runTable(), "t,m,log_wealth");
        summary = sheets.summaryTable(Tables.SUMMARY, "t,m,mean_log_wealth");
    }

    @Override
    public void add(long seed, Map<Integer, Run> runs) {
        runs.forEach((method, run) -> {
            counts[method]++;
            double[] sum = sums.computeIfAbsent(method, unused -> new double[run.values.length]);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += run.values[i];
                sheets.endRow(place(sheets.startRow(wealth, seed, method), i).exact(run.values[i]));
            }
        });
    }

    @Override
    public void summarise() {
        sums.forEach((method, sum) -> {
            for (int i = 0; i < sum.length; i++) {
                sheets.endRow(place(sheets.startRow(summary, method), i).derived(sum[i] / counts[method]));
            }
        });
    }

    private TableWriter place(TableWriter table, int index) {
        return table.whole(times[index / MEANS]).exact((index % MEANS + 1.0) / Experiment.WEALTH_PIECES);
    }
}

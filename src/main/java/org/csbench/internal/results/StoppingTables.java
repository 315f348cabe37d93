package org.csbench.internal.results;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.io.TableWriter;

/**
 * When each run stopped, the distribution of that, and the share stopped by each step. A run's value is its stopping
 * step, 0 if it never stopped, or −1 if its interval emptied first, which is never a verdict.
 */
final class StoppingTables implements Tabulator {
    private static final String NOT_REACHED = "not reached";
    private static final int[] PERCENTS = {10, 25, 50, 75, 90};

    private final Experiment experiment;
    private final OpenTables sheets;
    private final TableWriter stops;
    private final TableWriter summary;
    private final TableWriter stopped;
    private final Map<Integer, List<FirstSteps>> stopsByMethod = new TreeMap<>();
    private final int[][] emptied;

    StoppingTables(Experiment experiment, OpenTables sheets) {
        this.experiment = experiment;
        this.sheets = sheets;
        emptied = new int[experiment.methods().size()][experiment.stopRules().size()];
        stops = sheets.runTable(Kind.STOPPING.runTable(), "rule,outcome,samples");
        summary = sheets.summaryTable(
                Tables.SUMMARY, "rule,runs,not_reached,empty,q10,q25,median,q75,q90,mean,ratio_to_best");
        stopped = sheets.summaryTable(Tables.STOPPED, "rule,t,share");
    }

    @Override
    public void add(long seed, Map<Integer, Run> runs) {
        runs.forEach((method, run) -> {
            List<FirstSteps> rules = stopsByMethod.computeIfAbsent(method, unused -> Stream.generate(FirstSteps::new)
                    .limit(run.values.length)
                    .toList());
            for (int rule = 0; rule < rules.size(); rule++) {
                long step = (long) run.values[rule];
                rules.get(rule).add(step);
                emptied[method][rule] += step < 0 ? 1 : 0;
                sheets.endRow(sheets.startRow(stops, seed, method)
                        .text(experiment.stopRules().get(rule).label())
                        .text(step > 0 ? "reached" : step < 0 ? "empty" : NOT_REACHED)
                        .text(step > 0 ? Long.toString(step) : ""));
            }
        });
    }

    @Override
    public void summarise() {
        IntStream.range(0, experiment.stopRules().size()).forEach(this::summarise);
    }

    private void summarise(int rule) {
        String label = experiment.stopRules().get(rule).label();
        double best = stopsByMethod.values().stream()
                .mapToDouble(rules -> rules.get(rule).percentile(50))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        stopsByMethod.forEach((method, rules) -> {
            FirstSteps steps = rules.get(rule);
            sheets.startRow(summary, method).text(label).whole(steps.runs());
            summary.whole(steps.runs() - steps.reached()).whole(emptied[method][rule]);
            for (int percent : PERCENTS) {
                double step = steps.percentile(percent);
                summary.text(Double.isNaN(step) ? NOT_REACHED : Long.toString((long) step));
            }
            sheets.endRow(summary.derived(steps.mean()).derived(steps.percentile(50) / best));
            for (long t : Steps.standard(experiment.horizon())) {
                sheets.endRow(sheets.startRow(stopped, method)
                        .text(label)
                        .whole(t)
                        .derived((double) steps.countBy(t) / steps.runs()));
            }
        });
    }
}

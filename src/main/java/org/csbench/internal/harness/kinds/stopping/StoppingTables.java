package org.csbench.internal.harness.kinds.stopping;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.harness.kinds.FirstSteps;
import org.csbench.internal.harness.kinds.OpenTables;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.io.TableWriter;

/** When each run stopped, the distribution of that, the share stopped by each step, and each test's power. */
final class StoppingTables implements Tables.Tabulator {
    static final String TYPE_I = "type I error";
    private static final String NOT_REACHED = "not reached";
    private static final int[] PERCENTS = {10, 25, 50, 75, 90};

    private final Experiment experiment;
    private final OpenTables tables;

    private final Map<Integer, List<FirstSteps>> stopsByMethod = new TreeMap<>();
    private final int[][] emptied;

    StoppingTables(OpenTables tables) {
        experiment = tables.experiment;
        this.tables = tables;
        emptied = new int[experiment.methods().size()][experiment.stopRules().size()];
    }

    @Override
    public void add(long seed, Map<Integer, Run> runs) {
        TableWriter stops = tables.runTable(StoppingKind.RUNS, "rule,outcome,samples");
        runs.forEach((method, run) -> {
            List<FirstSteps> rules = stopsByMethod.computeIfAbsent(method, unused -> Stream.generate(FirstSteps::new)
                    .limit(experiment.stopRules().size())
                    .toList());

            for (int rule = 0; rule < rules.size(); rule++) {
                long step = (long) run.values()[rule];
                // A population's own mean may be off its distribution's, and then a rejection is no error.
                boolean wrong = isNull(rule) && run.values()[rules.size() + rule] > 0;
                rules.get(rule).add(isNull(rule) && !wrong ? StoppingKind.NOT_REACHED : step);
                emptied[method][rule] += step == StoppingKind.EMPTIED ? 1 : 0;
                String reached = wrong ? TYPE_I : "reached";
                String unreached = step == StoppingKind.EMPTIED ? "empty" : NOT_REACHED;
                tables.startRow(stops, seed, method).text(label(rule)).text(step > 0 ? reached : unreached);
                tables.endRow(stops.text(step > 0 ? Long.toString(step) : ""));
            }
        });
    }

    @Override
    public void summarise() {
        IntStream.range(0, experiment.stopRules().size()).forEach(this::summarise);
    }

    private void summarise(int rule) {
        TableWriter summary = tables.summaryTable(
                Tables.SUMMARY, "rule,runs,not_reached,empty,q10,q25,median,q75,q90,mean,ratio_to_best");
        TableWriter stopped = tables.summaryTable(StoppingKind.STOPPED, "rule,t,share");
        double best = stopsByMethod.values().stream()
                .mapToDouble(rules -> rules.get(rule).percentile(50))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        stopsByMethod.forEach((method, rules) -> {
            FirstSteps steps = rules.get(rule);
            tables.startRow(summary, method).text(label(rule)).whole(steps.runs());
            summary.whole(steps.runs() - steps.countBy(Long.MAX_VALUE)).whole(emptied[method][rule]);
            for (int percent : PERCENTS) {
                double step = steps.percentile(percent);
                summary.text(isNull(rule) ? "" : Double.isNaN(step) ? NOT_REACHED : Long.toString((long) step));
            }
            summary.derived(isNull(rule) ? Double.NaN : steps.mean());
            tables.endRow(summary.derived(isNull(rule) ? Double.NaN : steps.percentile(50) / best));
            if (experiment.stopRules().get(rule).excludes()) {
                writePower(rule, method, steps);
            }
            for (long t : Steps.standard(tables.cell(method).horizon())) {
                tables.startRow(stopped, method).text(label(rule)).whole(t);
                tables.endRow(stopped.derived((double) steps.countBy(t) / steps.runs()));
            }
        });
    }

    /** The share that has rejected by each deadline, with its exact 95% interval. */
    private void writePower(int rule, int method, FirstSteps steps) {
        TableWriter power =
                tables.summaryTable(StoppingKind.POWER, "rule,t,measure,runs,rejected,share,share_lower,share_upper");
        for (long t : experiment.steps(tables.cell(method), horizon -> new long[] {horizon})) {
            tables.startRow(power, method).text(label(rule)).whole(t).text(isNull(rule) ? TYPE_I : "power");
            tables.endRow(steps.writeShareAndInterval(power, t));
        }
    }

    private String label(int rule) {
        return experiment.stopRules().get(rule).label();
    }

    private boolean isNull(int rule) {
        return experiment.stopRules().get(rule).isNullOn(tables.cell(0).distribution());
    }
}

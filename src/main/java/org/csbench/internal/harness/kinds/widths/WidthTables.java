package org.csbench.internal.harness.kinds.widths;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.csbench.internal.harness.kinds.OpenTables;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.Run;
import org.csbench.internal.harness.results.Steps;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableWriter;

/** {@code intervals.csv}, its summary, and if a figure needs them the quantiles of the last bounds. */
final class WidthTables implements Tables.Tabulator {
    private static final int LEVELS = 100;

    private final Experiment experiment;
    private final OpenTables tables;

    private final boolean keepsBounds;
    private final Map<Integer, List<Snapshot>> lastSteps = new TreeMap<>();
    private final int baseline;

    private final Map<Integer, Map<Long, StepSummary>> summaries = new TreeMap<>();
    private final Map<Integer, Set<String>> processors = new HashMap<>();

    WidthTables(OpenTables tables) {
        experiment = tables.experiment;
        this.tables = tables;
        keepsBounds =
                experiment.figures().stream().anyMatch(plan -> plan.panels().contains(FigurePlan.View.CDF));
        baseline = experiment.methodNames().indexOf(experiment.baseline());
    }

    @Override
    public void add(long seed, Map<Integer, Run> runs) {
        TableWriter intervals = tables.runTable(WidthsKind.RUNS, "t,lower,upper,width,seconds");
        List<Snapshot> reference = runs.containsKey(baseline) ? Snapshot.of(runs.get(baseline)) : List.of();
        long last = keepsBounds ? experiment.lastStep(tables.cell(0).design()) : 0;
        runs.forEach((method, run) -> {
            processors.computeIfAbsent(method, unused -> new HashSet<>()).add(run.processor());
            Iterator<Snapshot> own = Snapshot.of(run).iterator();
            // A method's last step is the horizon or a power of ten, so two methods' steps agree as far as both go.
            Iterator<Snapshot> other = reference.iterator();
            summaries.computeIfAbsent(method, this::start).forEach((t, step) -> {
                Snapshot now = own.next();
                if (t == last) {
                    lastSteps
                            .computeIfAbsent(method, unused -> new ArrayList<>())
                            .add(now);
                }
                step.add(now, other.hasNext() ? other.next().width() : Double.NaN);
                var row = tables.startRow(intervals, seed, method).whole(t);
                row.exact(now.lower()).exact(now.upper()).exact(now.width());
                tables.endRow(row.field(Numbers.seconds(now.seconds())));
            });
        });
    }

    private Map<Long, StepSummary> start(int method) {
        Map<Long, StepSummary> steps = new LinkedHashMap<>();
        for (long t : experiment.steps(tables.cell(method), Steps::standard)) {
            steps.put(t, new StepSummary());
        }
        return steps;
    }

    @Override
    public void summarise() {
        String relative = baseline < 0 ? "" : StepSummary.RELATIVE_COLUMNS;
        TableWriter summary = tables.summaryTable(Tables.SUMMARY, StepSummary.COLUMNS + relative);
        summaries.forEach((method, steps) -> steps.forEach((t, step) -> {
            int timers = processors.getOrDefault(method, Set.of()).size();
            step.write(tables.startRow(summary, method).whole(t), timers);
            tables.endRow(baseline < 0 ? summary : step.writeRelative(summary));
        }));
        if (keepsBounds) {
            TableWriter bounds = tables.summaryTable(WidthsKind.BOUNDS, "level,lower,upper");
            lastSteps.forEach((method, runs) -> writeBounds(bounds, method, runs));
        }
    }

    /** An empty run has passed the target from both sides, so it comes last among lower bounds and first among upper. */
    private void writeBounds(TableWriter table, int method, List<Snapshot> runs) {
        double[] lower = runs.stream().mapToDouble(Snapshot::lower).sorted().toArray();
        double[] negatedUpper =
                runs.stream().mapToDouble(run -> -run.upper()).sorted().toArray();
        for (int level = 0; level <= LEVELS; level++) {
            int place = Math.max(0, (level * runs.size() + LEVELS - 1) / LEVELS - 1);
            tables.endRow(tables.startRow(table, method)
                    .exact((double) level / LEVELS)
                    .exact(lower[place])
                    .exact(-negatedUpper[runs.size() - 1 - place]));
        }
    }
}

package org.csbench.internal.results;

import java.util.Map;
import java.util.TreeMap;
import org.csbench.internal.io.TableWriter;

/** The first miss of each run, the share that has missed by each step, and a verdict on each cell. */
final class CoverageTables implements Tabulator {
    /** The chance, at most, that any valid method of an experiment is said to fail. */
    private static final double FALSE_ALARM = 0.05;

    private static final double EACH_TAIL = 0.025;

    private final Experiment experiment;
    private final OpenTables sheets;
    private final TableWriter misses;
    private final TableWriter summary;
    private final TableWriter verdicts;
    private final Map<Integer, FirstSteps> firstMisses = new TreeMap<>();

    CoverageTables(Experiment experiment, OpenTables sheets) {
        this.experiment = experiment;
        this.sheets = sheets;
        misses = sheets.runTable(Kind.COVERAGE.runTable(), "first_miss");
        summary = sheets.summaryTable(Tables.SUMMARY, "t,runs,missed,share,share_lower,share_upper");
        verdicts = sheets.summaryTable(Tables.VERDICTS, "t,runs,missed,share,corrected_lower,verdict");
    }

    @Override
    public void add(long seed, Map<Integer, Run> runs) {
        runs.forEach((method, run) -> {
            long step = (long) run.values[0];
            firstMisses.computeIfAbsent(method, unused -> new FirstSteps()).add(step);
            sheets.endRow(sheets.startRow(misses, seed, method).text(step > 0 ? Long.toString(step) : ""));
        });
    }

    @Override
    public void summarise() {
        firstMisses.forEach((method, steps) -> {
            Experiment.Contender contender = experiment.methods().get(method);
            int runs = steps.runs();
            for (long t : experiment.steps(contender)) {
                int missed = steps.countBy(t);
                sheets.endRow(counts(summary, method, t, steps)
                        .derived(Binomial.lowerBound(missed, runs, EACH_TAIL))
                        .derived(Binomial.upperBound(missed, runs, EACH_TAIL)));
            }
            double bound =
                    Binomial.lowerBound(steps.countBy(contender.horizon()), runs, FALSE_ALARM / experiment.cellCount());
            String verdict =
                    bound > sheets.delta() ? "fail" : runs < experiment.seeds().size() ? "incomplete" : "pass";
            sheets.endRow(counts(verdicts, method, contender.horizon(), steps)
                    .derived(bound)
                    .text(verdict));
        });
    }

    private TableWriter counts(TableWriter table, int method, long t, FirstSteps steps) {
        int missed = steps.countBy(t);
        return sheets.startRow(table, method)
                .whole(t)
                .whole(steps.runs())
                .whole(missed)
                .derived((double) missed / steps.runs());
    }
}

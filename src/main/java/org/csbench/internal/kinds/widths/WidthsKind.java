package org.csbench.internal.kinds.widths;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.csbench.Interval;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.kinds.Kind;
import org.csbench.internal.kinds.OpenTables;
import org.csbench.internal.kinds.Scene;
import org.csbench.internal.kinds.Tabulator;
import org.csbench.internal.kinds.Trial;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.RunLog;
import org.csbench.internal.results.Steps;

/** A run stores a {@link Snapshot} for each recorded step. */
public final class WidthsKind extends Kind {
    public static final String RUNS = "intervals.csv";

    public WidthsKind() {
        super("widths", RUNS, "max-seconds", "at", "baseline", "figures");
    }

    @Override
    public Tabulator tabulator(Experiment experiment, OpenTables tables) {
        return new WidthTables(experiment, tables);
    }

    @Override
    public Particulars read(Fields fields, Names names, long horizon) {
        String baseline = fields.optional("baseline").map(names::method).orElse("");
        return new Particulars(
                fields.optional("at").map(at -> Kind.steps(at, horizon)).orElse(List.of()),
                List.of(),
                baseline,
                fields.optional("figures")
                        .map(node -> new FigureKeys(names, !baseline.isEmpty()).plans(node))
                        .orElse(List.of()));
    }

    @Override
    public boolean isTimed() {
        return true;
    }

    @Override
    public double[] measure(Trial trial, Experiment experiment, Experiment.Contender method) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        long nanos = 0;
        for (long t : experiment.steps(method, Steps::standard)) {
            nanos += trial.runTo(t);
            Interval interval = trial.interval().isEmpty() ? new Interval(Double.NaN, Double.NaN) : trial.interval();
            new Snapshot(
                            interval.lower(),
                            interval.upper(),
                            nanos / 1e9,
                            trial.misses(t, interval.lower(), interval.upper()))
                    .writeTo(numbers);
        }
        return numbers.build().toArray();
    }

    @Override
    public Set<String> roundedColumns() {
        return StepSummary.columns(StepSummary.Metric::rounded);
    }

    @Override
    public Set<String> relativeColumns() {
        return StepSummary.columns(StepSummary.Metric::relative);
    }

    @Override
    public Map<String, Figure> figures(Scene scene) {
        return new WidthFigures(scene).all();
    }

    @Override
    public Findings conclude(Experiment experiment, RunLog log, OpenTables tables) {
        return experiment.methods().size() > 1
                ? new RankingReport(experiment, log, tables)
                : super.conclude(experiment, log, tables);
    }
}

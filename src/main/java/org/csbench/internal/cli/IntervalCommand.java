package org.csbench.internal.cli;

import java.util.List;
import org.csbench.internal.analysis.Design;
import org.csbench.internal.analysis.Intervals;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.picture.IntervalPicture;
import org.csbench.internal.reader.Columns;
import org.csbench.internal.reader.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = IntervalCommand.NAME,
        description = "Give an interval for a column's mean that holds at all steps at once.",
        footer = {
            "",
            "Examples:",
            "  csbench sample beta:1,3 --size 1000 | csbench interval - --every 250",
            "  csbench interval ratings.csv --column stars --range 1,5 --stop-width 0.1",
            "  csbench interval orders.csv --column bought --id user --per-id max --state orders.state"
        })
final class IntervalCommand extends AnalysisCommand {
    static final String NAME = "interval";

    @Mixin
    private StopOptions stopping = new StopOptions();

    @Option(
            names = "--null",
            paramLabel = "M",
            converter = Converters.Finite.class,
            description = "Add the e-value and the anytime-valid p-value against the mean M.")
    private @Nullable Double nullMean;

    @Mixin
    private StateOptions saving = new StateOptions();

    @Override
    StateOptions saving() {
        return saving;
    }

    @Override
    String name() {
        return NAME;
    }

    @Override
    void analyse(AnalysisRun run) {
        Source source = run.onlySource();
        StopRule stop = stopping.rule(input.range);
        Design design = design(bets.population(), nullMean);
        Intervals intervals = new Intervals(run.methods(design), design, run.estimates);
        Columns columns = run.columns(List.of(input.column), null);
        Double marked = nullMean != null ? nullMean : stop.excluded();
        run.watch(
                intervals,
                run.read(source, columns),
                columns,
                stop,
                () -> new IntervalPicture(intervals.tracks(), input.column, marked));
    }
}

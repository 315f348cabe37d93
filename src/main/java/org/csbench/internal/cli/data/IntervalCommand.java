package org.csbench.internal.cli.data;

import java.util.List;
import org.csbench.internal.analysis.SingleStream;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.picture.IntervalPicture;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "interval",
        description = "Give an interval for a column's mean that holds at all steps at once.",
        footer = {
            "",
            "Examples:",
            "  csbench sample beta:1,3 --size 1000 | csbench interval - --every 250",
            "  csbench interval ratings.csv --column stars --range 1,5 --stop-width 0.1",
            "  csbench interval orders.csv --column bought --id user --per-id  max"
        })
public class IntervalCommand extends DecidingCommand {

    @Option(
            names = "--null",
            paramLabel = "M",
            description = "Add the e-value and the anytime-valid p-value against the mean M.")
    private @Nullable Double nullMean;

    public IntervalCommand() {
        this(Estimand.MEAN);
    }

    /** Any problem whose row is one number gets its command by extending this. */
    protected IntervalCommand(String problem) {
        super(problem);
    }

    @Override
    void analyse(AnalysisRun run) {
        Source source = run.inputs.onlySource();
        StopRule stop = stopRule(input.range);
        Options design = design(bets.population(), nullMean);
        SingleStream analysis = new SingleStream(run.methods(design), design, run.monitors);
        Columns columns = run.inputs.columns(source, List.of(input.column), null);
        Double marked = nullMean != null ? nullMean : stop.excluded();
        run.watch(
                analysis,
                run.inputs.read(source, columns),
                columns,
                stop,
                () -> new IntervalPicture(analysis.intervals(), input.column, marked));
    }
}

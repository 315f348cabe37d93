package org.csbench.internal.cli.data;

import java.util.List;
import org.csbench.internal.analysis.SingleStream;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.reader.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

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
public class IntervalCommand extends AnalysisCommand {

    public IntervalCommand() {
        this(Estimand.MEAN);
    }

    /** Any problem whose row is one number gets its command by extending this. */
    protected IntervalCommand(String problem) {
        super(problem);
    }

    @Override
    void adapt(CommandSpec spec) {
        describe(spec, "--null", "Add the e-value and the anytime-valid p-value against the mean M.");
    }

    @Override
    void analyse(AnalysisRun run) {
        Source source = run.inputs.onlySource();
        StopRule stop = stops.rule(input.range);
        Options design = design(bets.population());
        SingleStream analysis = new SingleStream(run.methods(design), design, run.monitors);
        run.watch(analysis, run.inputs.feed(source, List.of(input.column)), stop);
    }
}

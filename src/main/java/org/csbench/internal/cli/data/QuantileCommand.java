package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.csbench.Interval;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.analysis.problems.Quantiles;
import org.csbench.internal.core.Options;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.cells.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        name = "quantile",
        description = "Give intervals for a column's quantiles that hold at all steps at once. They need no range.",
        footer = {
            "",
            "Examples:",
            "  csbench quantile latency.csv --column ms --p 0.5,0.95",
            "  csbench quantile latency.csv --column ms --p 0.95 --group version --stop-excludes 0",
            "  csbench quantile monday.csv tuesday.csv --column ms --p 0.9 --arm-per-file"
        })
public final class QuantileCommand extends AnalysisCommand {
    private static final Interval ANY = new Interval(-Double.MAX_VALUE, Double.MAX_VALUE);

    @Option(
            names = "--p",
            paramLabel = "P",
            split = ",",
            required = true,
            description =
                    "The levels, such as 0.5 for the median. They share delta, unless the method holds for all at once.")
    private List<Double> levels = new ArrayList<>();

    @Mixin
    ArmOptions arms = new ArmOptions();

    QuantileCommand() {
        super("quantile");
        input.range = ANY;
        input.purpose = ReadOptions.Purpose.QUANTILE;
    }

    @Override
    void adapt(CommandSpec spec) {
        remove(spec, "--population", "--count", "--cumulative", "--paired", "--paired-by-id", "--allocation");
        describe(spec, "--column", "The column, by name or by position from 1. Needed if there are several.");
        describe(spec, "--clip", "Clip values to --range, and count them.");
        describe(
                spec,
                "--range",
                "Refuse values outside these bounds. A quantile needs none, and makes no use of them.");
    }

    @Override
    void analyse(AnalysisRun run) {
        List<Double> wanted = levels.stream().distinct().toList();
        for (double p : wanted) {
            refuseIf(!(p > 0 && p < 1), "--p must be above 0 and below 1, as in 0.95, but is " + Numbers.typed(p));
        }
        boolean hasArms = arms.group != null || arms.perFile || arms.perSheet;
        boolean needsArms = arms.control != null || !arms.names.isEmpty() || arms.mixed != null || stops.margin != null;
        refuseIf(needsArms && !hasArms, "--control, --arms, --mixed and --null need --group COLUMN or --arm-per-file");
        StopRule stop = stops.rule(ANY);
        Options design = Options.USUAL.withDelta(delta).withSide(bets.side).withNullMean(stops.margin);
        List<ChosenMethod> methods = run.methods(design);
        Memory memory = run.monitors.memory;
        memory.require("p", wanted.stream().sorted().map(Numbers::typed).collect(Collectors.joining(",")));
        memory.require("design", hasArms ? "--group" : "one stream");
        ArmedRows.Grouped data = hasArms ? new ArmedRows(this, arms, run, "").grouped(arms.shape(input, units)) : null;
        Inputs.Feed feed = data == null ? run.inputs.feed(run.inputs.onlySource(), List.of(input.column)) : data.feed();
        refuseIf(feed.columns().numbers().size() > 1, "quantile takes one column");
        Arms known = data == null ? null : data.arms();
        run.watch(new Quantiles(wanted, known, methods, design, stop.excluded(), run.monitors), feed, stop);
    }
}

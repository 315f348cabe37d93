package org.csbench.internal.cli.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.csbench.Interval;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.analysis.picture.IntervalPicture;
import org.csbench.internal.analysis.problems.Quantiles;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        name = "quantile",
        description = "Give intervals for a column's quantiles that hold at all steps at once. They need no range.",
        footer = {
            "",
            "Examples:",
            "  csbench quantile latency.csv --column ms --p 0.5,0.95",
            "  csbench quantile latency.csv --column ms --p 0.95 --group version --stop-excludes 0"
        })
public final class QuantileCommand extends DecidingCommand {
    private static final Interval ANY = new Interval(-Double.MAX_VALUE, Double.MAX_VALUE);

    @Option(
            names = "--p",
            paramLabel = "P",
            split = ",",
            required = true,
            description =
                    "The levels, such as 0.5 for the median. They share delta, unless the method holds for all at once.")
    private List<Double> levels = new ArrayList<>();

    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            description = "The column that names each row's arm. Differences follow.")
    private @Nullable String group;

    @Option(
            names = "--control",
            paramLabel = "ARM",
            description = "The arm that the others are set against (default: one named control, or else the first).")
    private @Nullable String control;

    @Option(
            names = "--arms",
            paramLabel = "ARM",
            split = ",",
            description = "All the arms. Needed on a live pipe with more than two.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--mixed",
            paramLabel = "drop",
            description = "With --id: leave out the units that are in two arms.")
    private ArmOptions.@Nullable Mixed mixed;

    @Option(
            names = "--null",
            paramLabel = "M",
            description = "The margin that the verdict sets each difference against (default 0).")
    private @Nullable Double margin;

    QuantileCommand() {
        super("quantile", "beta-binomial");
        input.range = ANY;
        input.purpose = ReadOptions.Purpose.QUANTILE;
    }

    @Override
    void adapt(CommandSpec spec) {
        super.adapt(spec);
        remove(spec, "--population", "--count", "--cumulative");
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
            if (!(p > 0 && p < 1)) {
                throw new BadInputException("--p must be above 0 and below 1, as in 0.95, but is " + Numbers.typed(p));
            }
        }
        if (group == null && (control != null || !names.isEmpty() || margin != null || mixed != null)) {
            throw new BadInputException("--control, --arms, --mixed and --null need --group COLUMN");
        }
        Source source = run.inputs.onlySource();
        StopRule stop = stopRule(ANY);
        StreamDesign design = new StreamDesign(ANY, delta, bets.side, null, null, margin, false);
        List<ChosenMethod> methods = run.methods(design);
        Memory memory = run.monitors.memory();
        memory.require("p", wanted.stream().sorted().map(Numbers::typed).collect(Collectors.joining(",")));
        memory.require("design", group == null ? "one stream" : "--group");
        Columns columns = run.inputs.columns(source, List.of(input.column), group);
        Arms arms = group == null
                ? null
                : run.arms(
                        names.stream().map(String::strip).toList(),
                        control,
                        source,
                        columns,
                        run.inputs.isLive() ? 2 : Integer.MAX_VALUE);
        Quantiles analysis = new Quantiles(wanted, arms, methods, design, stop.excluded(), run.monitors);
        Double marked = margin != null ? margin : stop.excluded();
        run.watch(
                analysis,
                run.inputs.units(source.name(), run.inputs.open(source, columns, false), columns, false, mixed != null),
                columns,
                stop,
                () -> new IntervalPicture(analysis.intervals(), input.column, marked));
    }
}

package org.csbench.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.csbench.Interval;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.compare.Allocation;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.analysis.compare.Comparison;
import org.csbench.internal.analysis.compare.GroupComparison;
import org.csbench.internal.analysis.compare.PairedComparison;
import org.csbench.internal.analysis.picture.IntervalPicture;
import org.csbench.internal.analysis.units.Join;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Replay;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.SelectedRows;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Words;
import org.csbench.spi.Feature;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Compare the arms of an A/B test, or paired scores, with intervals that hold at all steps.",
        footer = {
            "",
            "Examples:",
            "  csbench compare test.csv --group variant --column converted --allocation equal",
            "  csbench compare scores.csv --paired old,new --stop-excludes 0",
            "  csbench compare old.jsonl new.jsonl --column acc --id doc_id",
            "  csbench compare daily.csv --group variant --column conversions --count visitors"
        })
final class CompareCommand extends DecidingCommand {

    @Option(names = "--group", paramLabel = "COLUMN", description = "The column that names each row's arm.")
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
    private List<String> arms = new ArrayList<>();

    @Option(
            names = "--allocation",
            paramLabel = "SHARES",
            description = "Each row was assigned at random with these probabilities: equal, or a=0.9,b=0.1."
                    + " This narrows the difference.")
    private @Nullable String allocation;

    @Option(
            names = "--paired",
            paramLabel = "A,B,...",
            description = "Columns that score the same items. Each is set against the first.")
    private @Nullable String paired;

    @Option(
            names = "--null",
            paramLabel = "M",
            description = "The margin that the verdict sets each difference against (default 0).")
    private @Nullable Double margin;

    @Override
    void analyse(AnalysisRun run) {
        double width = input.range.width();
        if (Double.isInfinite(width)) {
            throw new BadInputException(
                    "a difference of values with no top has no bound; give --range a top, and --clip");
        }
        if (margin != null && Math.abs(margin) >= width) {
            throw new BadInputException(
                    "--null is a difference, so it must lie strictly within ±" + Numbers.typed(width));
        }
        StopRule stop = stopRule(new Interval(-width, width));
        if (group != null && paired == null && !input.column.isEmpty() && !group.isEmpty()) {
            compareGroups(run, run.columns(List.of(input.column), group), stop);
        } else if (paired != null || (run.sources.size() > 1 && !input.column.isEmpty())) {
            comparePairs(run, stop);
        } else {
            throw new BadInputException(
                    "compare needs --group COLUMN with --column NAME, or --paired A,B, or several files with --column NAME and --id COLUMN");
        }
    }

    private void comparePairs(AnalysisRun run, StopRule stop) {
        if (group != null
                || control != null
                || allocation != null
                || !arms.isEmpty()
                || units.count != null
                || (paired != null && !input.column.isEmpty())) {
            throw new BadInputException((paired == null
                            ? "a join of files does not go with "
                            : "--paired does not go with --group, --column, ")
                    + "--control, --arms, --allocation or --count");
        }
        List<String> names = paired == null
                ? run.sources.stream().map(Source::name).toList()
                : stripped(List.of(paired.split(",", -1)));
        if (names.size() < 2
                || names.size() > Limits.GROUPS
                || names.contains("")
                || Set.copyOf(names).size() < names.size()) {
            throw new BadInputException("give from 2 to " + Limits.GROUPS + " different "
                    + (paired == null ? "files" : "columns, as in --paired old,new"));
        }
        if (paired == null && units.id == null) {
            throw new BadInputException("several files are joined item by item, so name the items' column with --id");
        }
        StreamDesign design = design(bets.population(), margin);
        List<ChosenMethod> methods = methods(run, design);
        run.monitors
                .memory()
                .require(
                        "design",
                        paired == null
                                ? Words.count(names.size(), "joined file")
                                : "--paired " + String.join(",", names));
        Comparison comparison = new PairedComparison(methods, names, design, run.monitors);
        Columns columns = run.columns(names, null);
        Observations rows = paired != null
                ? run.read(run.onlySource(), columns)
                : Join.byId(
                                run.sources.stream()
                                        .map(source -> run.read(source, run.columns(List.of(input.column), null)))
                                        .toList(),
                                columns)
                        .inOrder();
        watch(run, comparison, rows, columns, stop);
    }

    private void compareGroups(AnalysisRun run, Columns columns, StopRule stop) {
        Source source = run.onlySource();
        StreamDesign design = design(null, margin);
        List<ChosenMethod> methods = methods(run, design);
        Allocation stated = allocation == null ? null : Allocation.parse(allocation);
        if (stated != null && !stated.names().isEmpty() && !arms.isEmpty()) {
            throw new BadInputException("--allocation names the arms already, so leave --arms out");
        }
        Memory memory = run.monitors.memory();
        memory.require("design", stated == null ? "--group" : "--group with --allocation");
        List<String> named = stated == null || stated.names().isEmpty() ? stripped(arms) : stated.names();
        Optional<String> first = Optional.ofNullable(control);
        Arms known = Arms.recalled(memory, named, first);
        if (known == null && named.isEmpty()) {
            boolean live = source.file() == null && input.shuffle == null && awaitsRows();
            source = Replay.twice(source);
            try (SelectedRows file = run.preview(source, columns)) {
                known = Arms.found(
                        file,
                        live ? Math.max(2, stated == null ? 0 : stated.weights().size()) : Integer.MAX_VALUE,
                        first);
            }
        } else if (known == null) {
            known = Arms.stated(named, first);
        }
        known.remember(memory);
        Map<Integer, Long> populations = bets.populations(known, run);
        if (stated != null && (design.totals() || !populations.isEmpty())) {
            throw new BadInputException(
                    "--allocation needs each row to be one unit that chance put in its arm, so it does not go with --count or --population");
        }
        double[] shares = stated == null ? null : stated.shares(known);
        if (shares != null) {
            memory.require(
                    "shares", DoubleStream.of(shares).mapToObj(Numbers::brief).collect(Collectors.joining(",")));
        }
        Comparison comparison = new GroupComparison(methods, known, shares, populations, design, run.monitors);
        known.describe(run);
        watch(run, comparison, run.read(source, columns), columns, stop);
    }

    private static List<ChosenMethod> methods(AnalysisRun run, StreamDesign design) {
        List<ChosenMethod> methods = run.methods(design);
        for (ChosenMethod method : methods) {
            if (method.info().has(Feature.WHOLE_STREAM)) {
                throw new BadInputException(
                        method.name()
                                + " takes a whole stream at once, and compare feeds its arms row by row; run interval on each arm, with --where");
            }
        }
        return methods;
    }

    private void watch(AnalysisRun run, Comparison comparison, Observations rows, Columns columns, StopRule stop) {
        comparison.watch(stop.excluded());
        Double marked = margin != null ? margin : stop.excluded();
        run.watch(
                comparison,
                rows,
                columns,
                stop,
                () -> new IntervalPicture(comparison.intervals(), input.column, marked));
    }

    private static List<String> stripped(List<String> names) {
        return names.stream().map(String::strip).toList();
    }
}

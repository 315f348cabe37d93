package org.csbench.internal.cli.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.csbench.Side;
import org.csbench.internal.analysis.picture.Picture;
import org.csbench.internal.cli.common.Converters;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.cli.common.Terminal;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What the commands that read a user's data share: their options. */
public abstract class AnalysisCommand implements Callable<Integer> {
    final String problem;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "A name from 'csbench methods' (default: one that holds in any order of the rows). Repeat it to see several.")
    List<String> methodNames = new ArrayList<>();

    @Option(
            names = "--delta",
            paramLabel = "D",
            description = "The probability that the truth is ever excluded (default 0.05).")
    Double delta = 0.05;

    @Option(
            names = "--trust",
            paramLabel = "CHECK",
            split = ",",
            description =
                    "Overrule these checks of the data: units, totals, shares, order, weights, changed, columns, hidden or spelling.")
    List<Sign> trusted = new ArrayList<>();

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description =
                    "Carry on from this file if it exists, and save to it at the end. With --id, only new ids count.")
    @Nullable
    Path state;

    @Option(names = "--allow-repeat", description = "Accept an input that equals one the state has counted.")
    boolean allowRepeat;

    @Mixin
    StopOptions stops = new StopOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    UnitOptions units = new UnitOptions();

    @Mixin
    DesignOptions bets = new DesignOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    MethodOptions registry = new MethodOptions();

    @ParentCommand
    Terminal terminal;

    AnalysisCommand(String problem) {
        this.problem = problem;
    }

    /** Readies a command's options and help, once picocli has read them. */
    public final void prepare(CommandLine command) {
        adapt(command.getCommandSpec());
        Converters.register(command);
        HelpSections.register(command);
    }

    /** Fits the shared options to this command. */
    void adapt(CommandSpec spec) {}

    List<String> namedMethods() {
        return methodNames;
    }

    /** A method that is quick to feed, and takes whatever rows the default does. */
    String cheapest(String usual) {
        return usual;
    }

    /** Where the values come from, which must not change under a state. */
    Map<String, String> source(Columns columns) {
        List<String> filters = columns.where().stream()
                .flatMap(filter -> filter.values().stream()
                        .map(value -> Words.fold(filter.column()) + (filter.excludes() ? "!=" : "=") + value))
                .sorted()
                .toList();
        Map<String, String> source = new TreeMap<>();
        source.put("--column", input.column);
        source.put("--count", Objects.requireNonNullElse(units.count, ""));
        source.put("--group", Objects.requireNonNullElse(columns.group(), ""));
        String range = Numbers.typed(input.range.lower()) + "," + Numbers.typed(input.range.upper());
        source.put("--clip", input.clip ? range : "");
        source.replaceAll((option, value) -> value.isEmpty() ? "none" : Words.fold(value));
        source.put("--where", filters.isEmpty() ? "none" : String.join(" ", filters));
        return source;
    }

    static void describe(CommandSpec spec, String name, String description) {
        OptionSpec option = spec.findOption(name);
        spec.remove(option)
                .addOption(option.toBuilder().description(description).build());
    }

    static void remove(CommandSpec spec, String... names) {
        Stream.of(names).forEach(name -> spec.remove(spec.findOption(name)));
    }

    /** How many of a row's first numbers the range applies to. */
    int valueColumns() {
        return Integer.MAX_VALUE;
    }

    ReadOptions readOptions() {
        return input.readOptions(units.fold, valueColumns());
    }

    final String name() {
        return getClass().getAnnotation(Command.class).name();
    }

    abstract void analyse(AnalysisRun run);

    /** Whether a row may be acted on before the input ends. */
    final boolean awaitsRows() {
        return output.every != null || !output.at.isEmpty() || hasStopRule();
    }

    boolean hasStopRule() {
        return stops.width != null || stops.excluded != null;
    }

    final Options design(@Nullable Long population) {
        if (Double.isInfinite(input.range.upper()) && bets.side != Side.LOWER) {
            throw new BadInputException(
                    "values with no top leave the mean without an upper bound, so --range LO,inf needs --side lower; or give a top and --clip");
        }
        Options design = Options.USUAL
                .withDelta(delta)
                .withSide(bets.side)
                .withRange(input.range.lower(), input.range.upper())
                .withNullMean(stops.margin);
        design = bets.plan == null ? design : design.withPlan(bets.plan);
        return population == null ? design : design.withPopulation(population);
    }

    @Override
    public final Integer call() {
        if (output.plot != null) {
            Picture.requireWritable(output.plot);
        }
        units.check(input);
        List<Source> sources = input.sources(terminal);
        Map<String, Double> wholeFile = new HashMap<>();
        // Files are read once beforehand if a row may be printed, or stopped at, before their end.
        boolean surveys = awaitsRows() && sources.stream().noneMatch(Source::isPipe);
        for (boolean isSurvey : surveys ? List.of(true, false) : List.of(false)) {
            try (AnalysisRun run = new AnalysisRun(this, sources, isSurvey, wholeFile)) {
                analyse(run);
            }
        }
        return 0;
    }
}

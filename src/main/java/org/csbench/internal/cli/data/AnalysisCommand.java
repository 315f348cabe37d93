package org.csbench.internal.cli.data;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.csbench.Side;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.picture.Picture;
import org.csbench.internal.analysis.state.StateFile;
import org.csbench.internal.cli.common.Converters;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.cli.common.Terminal;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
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
    static final String DEFAULT_METHOD = "fast-up";

    /** The interface of its methods, and the one that it uses unless told otherwise. */
    final String problem;

    final String usualMethod;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "A name from 'csbench methods'. Repeat it to see several.")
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

    AnalysisCommand() {
        this(Estimand.MEAN, DEFAULT_METHOD);
    }

    AnalysisCommand(String problem, String usualMethod) {
        this.problem = problem;
        this.usualMethod = usualMethod;
    }

    /** Readies a command's options and help, once picocli has read them. */
    public final void prepare(CommandLine command) {
        adapt(command.getCommandSpec());
        Converters.register(command);
        HelpSections.register(command);
    }

    /** Fits the shared options to this command. */
    void adapt(CommandSpec spec) {
        describe(
                spec,
                "--method",
                "A name from 'csbench methods' (default " + usualMethod + "). Repeat it to see several.");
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
    boolean awaitsRows() {
        return output.every != null || !output.at.isEmpty();
    }

    @Nullable
    StateFile openState(boolean fromPipe, Notes notes) {
        return null;
    }

    final StreamDesign design(@Nullable Long population, @Nullable Double nullMean) {
        if (Double.isInfinite(input.range.upper()) && bets.side != Side.LOWER) {
            throw new BadInputException(
                    "values with no top leave the mean without an upper bound, so --range LO,inf needs --side lower; or give a top and --clip");
        }
        return new StreamDesign(input.range, delta, bets.side, population, bets.plan, nullMean, units.areTotals());
    }

    @Override
    public final Integer call() {
        if (output.plot != null) {
            Picture.requireWritable(output.plot);
        }
        units.check(input);
        try (AnalysisRun run = new AnalysisRun(this)) {
            analyse(run);
        }
        return 0;
    }
}

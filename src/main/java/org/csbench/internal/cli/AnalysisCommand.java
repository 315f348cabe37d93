package org.csbench.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.csbench.Side;
import org.csbench.internal.analysis.Design;
import org.csbench.internal.analysis.picture.Picture;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What the commands that read a user's data share: their options. */
abstract class AnalysisCommand implements Callable<Integer> {
    static final String DEFAULT_METHOD = "fast-up";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "A name from 'csbench methods' (default " + DEFAULT_METHOD + "). Repeat it to see several.")
    List<String> methodNames = new ArrayList<>();

    @Option(
            names = "--delta",
            paramLabel = "D",
            converter = Converters.Finite.class,
            description = "The probability that the mean is ever excluded (default 0.05).")
    double delta = 0.05;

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
    Main main;

    abstract String name();

    abstract void analyse(AnalysisRun run);

    /** A command that cannot save its state has none of these set. */
    StateOptions saving() {
        return new StateOptions();
    }

    final Design design(@Nullable Long population, @Nullable Double nullMean) {
        if (Double.isInfinite(input.range.upper()) && bets.side != Side.LOWER) {
            throw new BadInputException(
                    "values with no top leave the mean without an upper bound, so --range LO,inf needs --side lower; or give a top and --clip");
        }
        return new Design(input.range, delta, bets.side, population, bets.plan, nullMean, units.count != null);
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

package org.csbench.internal.cli.data;

import java.nio.file.Path;
import org.csbench.Interval;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.state.StateFile;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.io.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** An analysis that may stop once the answer is known, and carry on another day. */
abstract class DecidingCommand extends AnalysisCommand {
    @Option(names = "--stop-width", paramLabel = "W", description = "Stop as soon as the width is at most W.")
    private @Nullable Double width;

    @Option(names = "--stop-excludes", paramLabel = "M", description = "Stop as soon as the interval excludes M.")
    private @Nullable Double excluded;

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description =
                    "Carry on from this file if it exists, and save to it at the end. With --id, only new ids count.")
    private @Nullable Path state;

    @Option(names = "--allow-repeat", description = "Accept an input that equals one the state has counted.")
    private boolean allowRepeat;

    DecidingCommand(String problem) {
        super(problem);
    }

    @Override
    boolean hasStopRule() {
        return width != null || excluded != null;
    }

    @Override
    final @Nullable StateFile openState(boolean fromPipe, Notes notes) {
        if (allowRepeat && state == null) {
            throw new BadInputException("--allow-repeat needs --state");
        }
        return state == null ? null : new StateFile(state, fromPipe, allowRepeat, notes);
    }

    /** The rule for intervals that lie within the given bounds. */
    final StopRule stopRule(Interval bounds) {
        if (width != null && width <= 0) {
            throw new BadInputException("--stop-width must be above 0, but is " + Numbers.typed(width));
        }
        if (width != null && Double.isInfinite(bounds.upper())) {
            throw new BadInputException("--stop-width can never hold under --range LO,inf; use --stop-excludes");
        }
        if (excluded != null && !bounds.contains(excluded)) {
            throw new BadInputException("--stop-excludes " + Numbers.typed(excluded) + " is outside "
                    + Numbers.typed(bounds.lower()) + " to " + Numbers.typed(bounds.upper()) + "; check --range");
        }
        return new StopRule(width, excluded, null);
    }
}

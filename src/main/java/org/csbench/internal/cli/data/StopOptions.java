package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import org.csbench.Interval;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.io.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask a question of the intervals, and stop once it is answered. */
final class StopOptions {
    @Option(
            names = "--null",
            paramLabel = "M",
            description = "The margin that the verdict sets each difference against (default 0).")
    @Nullable
    Double margin;

    @Option(names = "--stop-width", paramLabel = "W", description = "Stop as soon as the width is at most W.")
    @Nullable
    Double width;

    @Option(names = "--stop-excludes", paramLabel = "M", description = "Stop as soon as the interval excludes M.")
    @Nullable
    Double excluded;

    /** The rule for intervals that lie within the given bounds. */
    StopRule rule(Interval bounds) {
        if (width != null) {
            refuseIf(width <= 0, "--stop-width must be above 0, but is " + Numbers.typed(width));
            refuseIf(
                    Double.isInfinite(bounds.upper()),
                    "--stop-width can never hold under --range LO,inf; use --stop-excludes");
        }
        if (excluded != null && !bounds.contains(excluded)) {
            throw new BadInputException("--stop-excludes " + Numbers.typed(excluded) + " is outside "
                    + Numbers.typed(bounds.lower()) + " to " + Numbers.typed(bounds.upper()) + "; check --range");
        }
        return new StopRule(width, excluded, null);
    }
}

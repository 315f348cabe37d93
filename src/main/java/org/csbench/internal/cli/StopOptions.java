package org.csbench.internal.cli;

import org.csbench.Interval;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that end a stream once the answer is known. */
final class StopOptions {
    @Option(
            names = "--stop-width",
            paramLabel = "W",
            converter = Converters.Finite.class,
            description = "Stop as soon as the width is at most W.")
    private @Nullable Double width;

    @Option(
            names = "--stop-excludes",
            paramLabel = "M",
            converter = Converters.Finite.class,
            description = "Stop as soon as the interval excludes M.")
    private @Nullable Double excluded;

    /** The rule for intervals that lie within the given bounds. */
    StopRule rule(Interval bounds) {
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
        return new StopRule(width, excluded);
    }
}

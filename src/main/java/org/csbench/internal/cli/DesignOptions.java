package org.csbench.internal.cli;

import java.util.OptionalLong;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change the bets on one column. */
final class DesignOptions {
    @Option(
            names = "--side",
            paramLabel = "lower|upper|both",
            description = "Bet in one direction only, for a tighter bound on that side (default both).")
    private Side side = Side.BOTH;

    @Option(
            names = "--population",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The rows are drawn in random order, without replacement, from N items.")
    private @Nullable Long population;

    SequenceBuilder apply(SequenceBuilder builder) {
        return population == null ? builder.side(side) : builder.side(side).population(population);
    }

    OptionalLong population() {
        return population == null ? OptionalLong.empty() : OptionalLong.of(population);
    }
}

package org.csbench.internal.cli.data;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.Side;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.cli.common.Converters;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that change the bets. All must be chosen before the data are seen. */
final class DesignOptions {
    @Option(
            names = "--side",
            paramLabel = "lower|upper|both",
            description = "Bet in one direction only, for a tighter bound on that side (default both).")
    Side side = Side.BOTH;

    @Option(
            names = "--population",
            paramLabel = "N",
            description = "The rows are drawn in random order, without replacement, from N items.")
    private @Nullable String population;

    @Option(
            names = "--plan",
            paramLabel = "N",
            description = "The step at which you expect to finish, for the methods that use it.")
    @Nullable
    Long plan;

    @Option(
            names = "--seed",
            paramLabel = "SEED",
            converter = Converters.Whole.class,
            description = "Makes a randomised method repeatable (default: a new seed, given in a note).")
    @Nullable
    Long seed;

    boolean hasPopulation() {
        return population != null;
    }

    @Nullable
    Long population() {
        try {
            return population == null ? null : Converters.count(population);
        } catch (TypeConversionException wrong) {
            throw new BadInputException("--population: " + wrong.getMessage(), wrong);
        }
    }

    /** The size of each arm's own population, from one N for each or from a list such as a=500,b=700. */
    Map<Integer, Long> populations(Arms arms, Notes notes) {
        if (population == null) {
            return Map.of();
        }
        List<String> pairs = List.of(population.split(",", -1));
        if (population.contains("=")) {
            return arms.byIndex(Converters.named("--population", pairs, Converters::count), "--population");
        }
        Long each = Objects.requireNonNull(population());
        notes.note("each arm is taken to have its own population of " + each
                + "; --population a=500,b=700 gives each its size");
        return IntStream.range(0, arms.names().size()).boxed().collect(Collectors.toMap(arm -> arm, arm -> each));
    }
}

package org.csbench.internal.distributions;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.csbench.internal.text.Spelling;

/** Finds a distribution by its name, {@code family:arg,arg} in any letter case. */
public final class Distributions {
    private static final List<String> FAMILIES = List.of(
            "bernoulli beta constant atoms mixture zero-inflated pareto lognormal dependent drift resample shuffle two-arms"
                    .split(" ", -1));
    private static final int DEEPEST_NESTING = 8;

    private Distributions() {}

    /**
     * Reads a name.
     *
     * @param baseDirectory where the relative path of a data file starts
     * @throws IllegalArgumentException if the name, an argument or a data file is wrong
     */
    public static Distribution parse(String spec, Path baseDirectory) {
        try {
            return parse(Spec.of(spec), baseDirectory, 0);
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("distribution '" + spec + "': " + wrong.getMessage(), wrong);
        }
    }

    private static Distribution parse(Spec spec, Path base, int depth) {
        return switch (spec.family()) {
            case "two-arms" -> TwoArms.of(spec, control -> parse(nested(control, depth), base, depth + 1));
            case "drift" -> Drift.of(spec);
            case "resample", "shuffle" -> FileColumn.of(spec, base);
            default -> law(spec, depth).distribution();
        };
    }

    private static Spec nested(String part, int depth) {
        if (depth >= DEEPEST_NESTING) {
            throw new IllegalArgumentException("distributions nest at most " + DEEPEST_NESTING + " deep");
        }
        return Spec.of(part);
    }

    private static Law law(Spec spec, int depth) {
        Function<String, Law> parts = part -> law(nested(part, depth), depth + 1);
        return switch (spec.family()) {
            case "bernoulli" -> Families.bernoulli(spec);
            case "beta" -> Families.beta(spec);
            case "constant" -> Families.constant(spec);
            case "pareto" -> Families.pareto(spec);
            case "lognormal" -> Families.lognormal(spec);
            case "dependent" -> Families.dependent(spec);
            case "atoms" -> Mixtures.atoms(spec);
            case "mixture" -> Mixtures.mixture(spec, parts);
            case "zero-inflated" -> Mixtures.zeroInflated(spec, parts);
            default ->
                throw new IllegalArgumentException(
                        FAMILIES.contains(spec.family())
                                ? "'" + spec.name() + "' cannot be part of another distribution"
                                : "unknown distribution '" + spec.family() + "'"
                                        + Spelling.hint(spec.family(), FAMILIES));
        };
    }
}

package org.csbench.internal.problems.laws;

import static org.csbench.internal.core.text.Guards.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.csbench.internal.core.text.Spelling;

/** Finds a distribution by its name, {@code family:arg,arg} in any letter case. */
public final class Distributions {
    private static final List<String> FAMILIES = List.of(
            "bernoulli beta constant atoms mixture zero-inflated pareto lognormal dependent spread drift change wave walk resample shuffle two-arms reseed"
                    .split(" ", -1));

    private Distributions() {}

    /**
     * Reads a name.
     *
     * @param baseDirectory where the relative path of a data file starts
     * @throws IllegalArgumentException if the name, an argument or a data file is wrong
     */
    public static Distribution parse(String spec, Path baseDirectory) {
        return parse(spec, baseDirectory, name -> Optional.empty());
    }

    /** The same, with a way to find the user's own. They take no arguments, so none can hide a family. */
    public static Distribution parse(String spec, Path baseDirectory, Function<String, Optional<Distribution>> own) {
        return Spec.parse(spec, typed -> parse(typed, baseDirectory, own));
    }

    /** A distribution of any problem. */
    public static RowLaw rows(String spec, Path baseDirectory, Function<String, Optional<Distribution>> own) {
        Spec typed = Spec.of(spec, 0);
        if (VectorLaw.FAMILIES.contains(typed.family()) && !typed.rest().isEmpty()) {
            return VectorLaw.parse(spec);
        }
        return LoggedBandit.FAMILIES.contains(typed.family())
                ? LoggedBandit.parse(spec)
                : parse(spec, baseDirectory, own);
    }

    private static Distribution parse(Spec spec, Path base, Function<String, Optional<Distribution>> own) {
        Optional<Distribution> generated = spec.rest().isEmpty() ? own.apply(spec.family()) : Optional.empty();
        if (generated.isPresent()) {
            return generated.get();
        }
        return switch (spec.family()) {
            case "two-arms" -> TwoArms.of(spec, control -> parse(control, base, own));
            case "reseed" -> reseeded(spec, inner -> parse(inner, base, own));
            case "drift" -> Drift.linear(spec);
            case "change" -> Drift.change(spec);
            case "wave" -> Drift.wave(spec);
            case "walk" -> Drift.walk(spec);
            case "bandit", "heavy-weights" ->
                throw new IllegalArgumentException("it is a policy's log, for 'problem: policy'");
            case "categorical", "dirichlet", "correlated" ->
                throw new IllegalArgumentException("it has rows of several numbers, for 'problem: vector'");
            case "resample", "shuffle" -> FileColumn.of(spec, base);
            default -> law(spec).distribution();
        };
    }

    /** Other streams of the same distribution. Those that share a seed otherwise share their random numbers. */
    private static Distribution reseeded(Spec spec, Function<Spec, Distribution> parser) {
        String[] words = spec.rest().split("\\s*,", 2);
        spec.demand(
                words.length == 2 && words[0].matches("\\d{1,9}"),
                "K,DISTRIBUTION, where K is a whole number of at most nine digits");
        Distribution inner = parser.apply(spec.inner(words[1]));
        long shift = Long.parseLong(words[0]) << Integer.SIZE;
        LongFunction<DoubleSupplier> means = inner.means();
        return new Distribution(
                "reseed:" + words[0] + "," + inner.name(),
                inner.label(),
                inner.data(),
                inner.mean(),
                inner.deviation(),
                inner.length(),
                means == null ? null : seed -> means.apply(seed + shift),
                inner.cdf(),
                seed -> inner.stream(seed + shift));
    }

    static Law law(Spec spec) {
        return switch (spec.family()) {
            case "bernoulli" -> Families.bernoulli(spec);
            case "beta" -> Families.beta(spec);
            case "constant" -> Families.constant(spec);
            case "pareto" -> Families.pareto(spec);
            case "lognormal" -> Families.lognormal(spec);
            case "dependent" -> Families.dependent(spec);
            case "spread" -> Families.spread(spec);
            case "atoms" -> Mixtures.atoms(spec);
            case "mixture" -> Mixtures.mixture(spec);
            case "zero-inflated" -> Mixtures.zeroInflated(spec);
            default -> {
                require(
                        !FAMILIES.contains(spec.family()),
                        "'" + spec.name() + "' cannot be part of another distribution");
                throw new IllegalArgumentException(
                        "unknown distribution '" + spec.family() + "'" + Spelling.hint(spec.family(), FAMILIES));
            }
        };
    }
}

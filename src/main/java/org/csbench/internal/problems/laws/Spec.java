package org.csbench.internal.problems.laws;

import static org.csbench.internal.core.text.Guards.require;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A distribution as typed, {@code family:word,word}, and the checks on its arguments.
 *
 * @param family the part before the first colon, in lower case
 * @param rest all that follows it, as typed
 * @param depth how many distributions it is inside
 */
record Spec(String family, String rest, int depth) {
    private static final int DEEPEST_NESTING = 8;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final double SMALLEST_PARAMETER = 1e-100;
    private static final double LARGEST_PARAMETER = 1e100;

    static Spec of(String typed, int depth) {
        String[] parts = typed.split(":", 2);
        return new Spec(parts[0].strip().toLowerCase(Locale.ROOT), parts.length == 1 ? "" : parts[1].strip(), depth);
    }

    /** Reads a name, and puts it before the cause if it is wrong. */
    static <T> T parse(String typed, Function<Spec, T> parser) {
        try {
            return parser.apply(of(typed, 0));
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("distribution '" + typed + "': " + wrong.getMessage(), wrong);
        }
    }

    /** A distribution that is one of its arguments. */
    Spec inner(String typed) {
        require(depth < DEEPEST_NESTING, "distributions nest at most " + DEEPEST_NESTING + " deep");
        return of(typed, depth + 1);
    }

    /** The same, where it shares the random numbers of the whole. */
    Law part(String typed) {
        return Distributions.law(inner(typed));
    }

    List<String> words() {
        return rest.isEmpty()
                ? List.of()
                : Stream.of(rest.split(",", -1)).map(String::strip).toList();
    }

    /** The words, which must be as many as the usage, such as "A,B", has. A distribution comes last, and keeps its commas. */
    List<String> words(String usage) {
        int count = usage.split(",", -1).length;
        String[] words = rest.split(",", usage.matches(".*(DISTRIBUTION|REWARD)") ? count : -1);
        demand(!rest.isEmpty() && words.length == count, usage);
        return Stream.of(words).map(String::strip).toList();
    }

    void demand(boolean wellWritten, String usage) {
        require(wellWritten, "write it as " + family + ":" + usage);
    }

    String name() {
        return family + ":" + arguments();
    }

    String label(String title) {
        return title + "(" + arguments() + ")";
    }

    /** Its distribution function need only hold on [0,1). */
    Law law(
            String title,
            double mean,
            double variance,
            @Nullable DoubleUnaryOperator cdf,
            Function<LegacyRandom, DoubleSupplier> draws) {
        DoubleUnaryOperator everywhere = cdf == null ? null : y -> y < 0 ? 0 : y >= 1 ? 1 : cdf.applyAsDouble(y);
        return new Law(name(), label(title), mean, variance, everywhere, draws);
    }

    private String arguments() {
        return rest.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    }

    static double number(String word) {
        double value = NUMBER.matcher(word.strip()).matches() ? Double.parseDouble(word) : Double.NaN;
        require(Double.isFinite(value), "'" + word + "' is not a number");
        return value;
    }

    static double between(String role, String word, double least, double most, String bounds) {
        double value = number(word);
        require(value >= least && value <= most, role + " must be " + bounds + ", but is " + word);
        return value;
    }

    static double unit(String role, String word) {
        return between(role, word, 0, 1, "from 0 to 1");
    }

    static double inside(String role, String word) {
        return between(role, word, SMALLEST_PARAMETER, Math.nextDown(1.0), "above 0 and below 1");
    }

    static long steps(String role, String word) {
        double steps = between(role, word, 2, 1e15, "from 2 to 1e15");
        require(steps == Math.rint(steps), role + " must be a whole number, but is " + word);
        return (long) steps;
    }

    static double positive(String role, String word) {
        return between(role, word, SMALLEST_PARAMETER, LARGEST_PARAMETER, "positive, from 1e-100 to 1e100");
    }
}

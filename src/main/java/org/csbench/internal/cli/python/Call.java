package org.csbench.internal.cli.python;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.csbench.Methods;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.csbench.internal.external.Caller;
import org.csbench.internal.external.Plugins;

/** A request from Python. Its words are its name, and then keys and values by turns; a list repeats its key. */
record Call(Caller.Message message) {
    /** None of the command line's, and so only the caller's functions. */
    static final Plugins PLUGINS = new Plugins(List.of(), List.of(), List.of(), Duration.ZERO);

    String name() {
        return message.words().get(0);
    }

    List<double[]> arrays() {
        return message.arrays();
    }

    List<String> list(String key) {
        List<String> values = new ArrayList<>();
        for (int i = 1; i < message.words().size(); i += 2) {
            if (message.words().get(i).equals(key)) {
                values.add(message.words().get(i + 1));
            }
        }
        return values;
    }

    Optional<String> optional(String key) {
        List<String> values = list(key);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    String text(String key) {
        return optional(key).orElseThrow(() -> new IllegalArgumentException(key + " must be given"));
    }

    double number(String key) {
        return read(
                key,
                "a number",
                word -> Double.valueOf(word.replace("inf", "Infinity").replace("nan", "NaN")));
    }

    long whole(String key) {
        return read(key, "a whole number", word -> new BigDecimal(word).longValueExact());
    }

    Side side() {
        return read("side", "'both', 'lower' or 'upper'", word -> Side.valueOf(word.toUpperCase(Locale.ROOT)));
    }

    private <T> T read(String key, String expected, Function<String, T> parser) {
        String word = text(key);
        try {
            return parser.apply(word);
        } catch (IllegalArgumentException | ArithmeticException wrong) {
            throw new IllegalArgumentException(key + " must be " + expected + ", but is '" + word + "'", wrong);
        }
    }

    /** Applies a whole-numbered setting, if it was given. */
    <B> B with(B builder, String key, BiFunction<B, Long, B> setter) {
        return optional(key).isPresent() ? setter.apply(builder, whole(key)) : builder;
    }

    /** The settings of a sequence for a mean. */
    SequenceBuilder builder() {
        Methods methods = PLUGINS.load();
        SequenceBuilder builder = methods.builder(text("method"))
                .delta(number("delta"))
                .side(side())
                .range(number("low"), number("high"));
        builder = with(builder, "population", SequenceBuilder::population);
        builder = with(builder, "plan", SequenceBuilder::plan);
        builder = with(builder, "seed", SequenceBuilder::seed);
        return optional("null").isPresent() ? builder.nullMean(number("null")) : builder;
    }
}

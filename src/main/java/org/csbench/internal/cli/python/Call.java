package org.csbench.internal.cli.python;

import static org.csbench.internal.core.text.Guards.require;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.csbench.Side;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.ChosenMethod.OnStraying;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Words;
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
        return list(key).stream().findFirst();
    }

    String text(String key) {
        return optional(key).orElseThrow(() -> new IllegalArgumentException(key + " must be given"));
    }

    double number(String key) {
        return read(key, "a number", Call::parse);
    }

    List<Double> numbers(String key) {
        return list(key).stream().map(Call::parse).toList();
    }

    private static double parse(String word) {
        return Double.parseDouble(word.replace("inf", "Infinity").replace("nan", "NaN"));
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

    private boolean has(String key) {
        return optional(key).isPresent();
    }

    Options options() {
        Options options = Options.USUAL.withDelta(number("delta")).withSide(side());
        options = has("low") ? options.withRange(number("low"), number("high")) : options;
        options = has("population") ? options.withPopulation(whole("population")) : options;
        options = has("plan") ? options.withPlan(whole("plan")) : options;
        options = has("max_weight") ? options.withMaxWeight(number("max_weight")) : options;
        return has("null") ? options.withNullMean(number("null")) : options;
    }

    /** The one that is named, or else the default. A sequence that began with the default says which that was. */
    ChosenMethod method() {
        Catalogue known = new Catalogue(PLUGINS.load(), optional("problem").orElse(Estimand.MEAN));
        Estimand problem = known.estimand();
        String name = optional("method").or(() -> optional("usual")).orElseGet(() -> problem.usualMethod(options()));
        long seed = has("seed") ? whole("seed") : ThreadLocalRandom.current().nextLong();
        OnStraying onStraying = has("method") ? OnStraying.REPORT : OnStraying.REFUSE;
        return new ChosenMethod(problem, known.choose(name), seed, onStraying);
    }

    /** Says nothing, and refuses every sign that is not trusted. */
    Notes signs() {
        List<String> trusted = list("trust");
        List<String> known = Stream.of(Sign.values()).map(Sign::word).toList();
        require(known.containsAll(trusted), "trust takes " + Words.list(known) + ", but is " + Words.list(trusted));
        return Notes.of(remark -> {}, sign -> trusted.contains(sign.word()));
    }
}

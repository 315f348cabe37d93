package org.csbench.internal.external;

import static org.csbench.internal.core.text.Guards.require;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * What a program says of itself, in its answer to "start".
 *
 * @param problem what it estimates, or {@link #DATA}
 * @param betClip present if it gives bets, and not endpoints
 * @param trueMean present if it gives data
 */
record Declaration(String problem, MethodInfo info, OptionalDouble betClip, OptionalDouble trueMean) {
    static final String DATA = "data";

    static final String WEALTH = "wealth";
    static final String INTERVAL = "interval";
    static final String NESTED_INTERVAL = "interval nested";

    private static final String VERSION_2 = "version 2";
    private static final String SUMMARY = "an external program";

    /** Enough for a loop in Python. The leaderboard measures the cost for itself. */
    private static final Cost UNDECLARED = Cost.constant(25_000);

    private static final List<String> KEYS = List.of("cost", "features", "problem", "bet-clip", "true-mean");

    private static final List<String> FEATURES = words(
            "drift every-quantile invalid needs-max-weight needs-plan nested one-sided plan population randomised",
            " ");

    static boolean isAnswer(String answer) {
        return List.of(WEALTH, INTERVAL, NESTED_INTERVAL).contains(answer)
                || takesStreams(answer)
                || answer.startsWith(Conversation.ERROR);
    }

    static boolean takesStreams(String answer) {
        return (answer + " ").startsWith(VERSION_2 + " ");
    }

    /** Throws {@link IllegalArgumentException} if the program refused to start, or declares nonsense. */
    static Declaration read(String answer, String name, List<String> arguments) {
        require(!answer.startsWith(Conversation.ERROR), StringUtils.substringAfter(answer, Conversation.ERROR));
        String suffix = arguments.isEmpty() ? "" : "(" + String.join(",", arguments) + ")";
        if (takesStreams(answer)) {
            String[] parts = answer.substring(VERSION_2.length()).split(" label=", 2);
            boolean labelled = parts.length == 2 && !parts[1].isBlank();
            return ofStreams((labelled ? Words.printable(parts[1].strip()) : name) + suffix, parts[0]);
        }
        MethodInfo info = MethodInfo.of(name + suffix, SUMMARY, Cost.constant(answer.equals(WEALTH) ? 60_000 : 20_000))
                .with(Feature.EXTERNAL);
        MethodInfo kind =
                switch (answer) {
                    case WEALTH -> info.with(Feature.WEALTH, Feature.NESTED);
                    case NESTED_INTERVAL -> info.with(Feature.NESTED).withResolution("its own");
                    default -> info.withResolution("its own");
                };
        return new Declaration(Estimand.MEAN, kind, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private static Declaration ofStreams(String label, String text) {
        Map<String, String> fields = new HashMap<>();
        for (String field : words(text, " ")) {
            String[] parts = field.split("=", 2);
            if (parts.length < 2 || !KEYS.contains(parts[0])) {
                throw new IllegalArgumentException("it declares " + Words.quote(field) + ", but only "
                        + String.join("=, ", KEYS) + "= and label= are known");
            }
            fields.put(parts[0], parts[1].toLowerCase(Locale.ROOT));
        }
        String problem =
                Estimand.named(fields.getOrDefault("problem", Estimand.MEAN)).name();
        OptionalDouble clip =
                number(fields.get("bet-clip"), "its clip must be above 0 and below 1", c -> c > 0 && c < 1);
        OptionalDouble mean =
                number(fields.get("true-mean"), "its true mean must be from 0 to 1", m -> m >= 0 && m <= 1);
        require(clip.isEmpty() || problem.equals(Estimand.MEAN), "a bet rule is for the mean alone");
        String cost = fields.get("cost");
        MethodInfo info = MethodInfo.of(label, SUMMARY, cost == null ? UNDECLARED : cost(words(cost, ",")))
                .with(words(fields.getOrDefault("features", ""), ",").stream()
                        .map(Declaration::feature)
                        .toArray(Feature[]::new))
                .with(Feature.EXTERNAL, Feature.WHOLE_STREAM, Feature.HISTORY)
                .withResolution(clip.isPresent() ? GridHull.RESOLUTION : "its own");
        return new Declaration(mean.isPresent() ? DATA : problem, info, clip, mean);
    }

    private static OptionalDouble number(@Nullable String word, String rule, DoublePredicate allowed) {
        if (word == null) {
            return OptionalDouble.empty();
        }
        Double number = ProgramRun.number(word);
        if (number == null || !allowed.test(number)) {
            throw new IllegalArgumentException(rule + ", but is " + Words.quote(word));
        }
        return OptionalDouble.of(number);
    }

    /** Why it cannot serve another use than the declared one. */
    String objectionTo(String use) {
        String advice = use.equals(DATA)
                ? "as a distribution it must declare f.true_mean = M in Python, or true-mean=M as a program"
                : "for this one it must declare f.problem = \"" + use + "\" in Python, or problem=" + use
                        + " as a program";
        return problem.equals(DATA)
                ? "it declares a true mean, so it is a distribution and no method"
                : "it is a method for the problem '" + problem + "'; " + advice;
    }

    private static List<String> words(String text, String separator) {
        return Stream.of(text.split(separator)).filter(word -> !word.isEmpty()).toList();
    }

    private static Cost cost(List<String> values) {
        Arguments numbers = new Arguments(values);
        try {
            numbers.expect("the nanoseconds of a step, and any more for each earlier step", 1, 2);
            return new Cost(numbers.number(0, 0, 1e12), values.size() == 2 ? numbers.number(1, 0, 1e12) : 0);
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("its cost is wrong: " + wrong.getMessage(), wrong);
        }
    }

    private static Feature feature(String word) {
        if (!FEATURES.contains(word.replace('_', '-'))) {
            throw new IllegalArgumentException("it declares the unknown feature " + Words.quote(word)
                    + "; the features are " + String.join(", ", FEATURES));
        }
        return Feature.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}

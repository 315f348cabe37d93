package org.csbench.internal.plugin;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.csbench.internal.text.Words;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** Reads what a program says of itself, in its answer to "start". */
final class Declaration {
    static final String WEALTH = "wealth";
    static final String INTERVAL = "interval";
    static final String NESTED_INTERVAL = "interval nested";

    private static final String VERSION_2 = "version 2";
    private static final String SUMMARY = "an external program";

    /** Enough for a loop in Python. The leaderboard measures the cost for itself. */
    private static final Cost UNDECLARED = Cost.constant(25_000);

    private static final List<String> FEATURES =
            List.of("drift invalid needs-plan nested one-sided plan population randomised".split(" ", -1));

    private Declaration() {}

    static boolean isAnswer(String answer) {
        return List.of(WEALTH, INTERVAL, NESTED_INTERVAL).contains(answer)
                || takesStreams(answer)
                || answer.startsWith(Conversation.ERROR);
    }

    static boolean takesStreams(String answer) {
        return (answer + " ").startsWith(VERSION_2 + " ");
    }

    /** Throws {@link IllegalArgumentException} if the program refused to start, or declares nonsense. */
    static MethodInfo read(String answer, String name, List<String> arguments) {
        if (answer.startsWith(Conversation.ERROR)) {
            throw new IllegalArgumentException(answer.substring(Conversation.ERROR.length()));
        }
        String suffix = arguments.isEmpty() ? "" : "(" + String.join(",", arguments) + ")";
        if (takesStreams(answer)) {
            String[] parts = answer.substring(VERSION_2.length()).split(" label=", 2);
            boolean labelled = parts.length == 2 && !parts[1].isBlank();
            return ofStreams((labelled ? Words.printable(parts[1].strip()) : name) + suffix, parts[0]);
        }
        MethodInfo info = MethodInfo.of(name + suffix, SUMMARY, Cost.constant(answer.equals(WEALTH) ? 60_000 : 20_000))
                .with(Feature.EXTERNAL);
        return switch (answer) {
            case WEALTH -> info.with(Feature.WEALTH, Feature.NESTED);
            case NESTED_INTERVAL -> info.with(Feature.NESTED).withResolution("its own");
            default -> info.withResolution("its own");
        };
    }

    private static MethodInfo ofStreams(String label, String fields) {
        Cost cost = UNDECLARED;
        Feature[] features = {};
        for (String field : words(fields, " ")) {
            List<String> values = words(field.substring(field.indexOf('=') + 1).toLowerCase(Locale.ROOT), ",");
            if (field.startsWith("cost=")) {
                cost = cost(values);
            } else if (field.startsWith("features=")) {
                features = values.stream().map(Declaration::feature).toArray(Feature[]::new);
            } else {
                throw new IllegalArgumentException(
                        "it declares " + Words.quote(field) + ", but only cost=, features= and label= are known");
            }
        }
        return MethodInfo.of(label, SUMMARY, cost)
                .with(features)
                .with(Feature.EXTERNAL, Feature.WHOLE_STREAM, Feature.HISTORY)
                .withResolution("its own");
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

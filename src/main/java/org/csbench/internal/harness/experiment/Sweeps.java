package org.csbench.internal.harness.experiment;

import static org.csbench.internal.core.text.Guards.require;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Expands the braces in a name: {@code lbup:{1..3}}, {@code beta:1,{3,30}}, or, where the choices hold commas
 * themselves, {@code up:{0.5,0.5; 1,1}}. Several braces give every combination.
 */
public final class Sweeps {
    static final int MOST = 10_000;

    private static final int LONGEST_NAME = 1_000;
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})\\s*\\.\\.\\s*(\\d{1,9})\\s*");

    private Sweeps() {}

    public static List<String> expand(String pattern) {
        require(pattern.length() <= LONGEST_NAME, "a name may have at most " + LONGEST_NAME + " characters");
        List<String> names = List.of("");
        Matcher braces = BRACES.matcher(pattern);
        int end = 0;
        while (braces.find()) {
            String before = pattern.substring(end, braces.start());
            List<String> choices = choices(braces.group(1));
            requireFew((long) names.size() * choices.size());
            names = names.stream()
                    .flatMap(name -> choices.stream().map(choice -> name + before + choice))
                    .toList();
            end = braces.end();
        }
        String rest = pattern.substring(end);
        return names.stream().map(name -> name + rest).toList();
    }

    private static List<String> choices(String inside) {
        Matcher range = RANGE.matcher(inside);
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = Integer.parseInt(range.group(2));
            require(first <= last, "the range {" + inside + "} runs backwards");
            requireFew(last - first + 1L);
            return IntStream.rangeClosed(first, last).mapToObj(String::valueOf).toList();
        }
        List<String> choices = Stream.of(inside.split(inside.contains(";") ? ";" : ",", -1))
                .map(String::strip)
                .toList();
        require(!choices.contains(""), "the sweep {" + inside + "} has an empty choice");
        return choices;
    }

    static void requireFew(long names) {
        require(names <= MOST, "a list may expand to at most " + MOST + " names");
    }
}

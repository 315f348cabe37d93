package org.csbench.internal.core.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csbench.internal.math.engine.inversion.Inversion;

/** Brings the lines of a saved state from each released version to the next. */
final class StateMigrations {
    /** The windows of the series, and the wealths on a grid. The history now gives both again. */
    private static final Pattern WINDOW =
            Pattern.compile("(method\\.(lower|upper|centre)|null)\\.cache\\.(centre|radius) ");

    private static final Pattern GRID = Pattern.compile("method\\.grid\\.(greatest-)?wealth ");
    private static final List<String> ON_A_GRID = List.of("method agrapa", "method grapa", "method lbow");
    private static final Pattern SOLVER = Pattern.compile("(method\\.(?:lower|upper)\\.cache)\\.slope ");
    private static final Pattern LADDER_HALF = Pattern.compile("method\\.wealth\\.(up|down)\\.folded ");
    private static final Pattern SKIP =
            Pattern.compile("(method\\.(?:lower|upper)\\.cache\\.(?:allowed-\\w+|creep\\.solves)) .*");
    private static final Pattern DROPPED = Pattern.compile("[\\w.-]*cache(-above)?\\.(sleepers-|creep\\.(?!solves))");

    /** Ladder's lost digits could empty an interval above the first, and draw in an upper endpoint above the second. */
    private static final double NEAR_ONE = 0.95;

    private static final double NEAREST_ONE = 0.999;

    private static final String NULL_CACHE = "null.cache.";

    private StateMigrations() {}

    /** Version 1 had no plan and no creeping endpoints, and followed a null at one point even if the range was offset. */
    static List<String> toVersion2(List<String> lines) {
        boolean onAGrid = ON_A_GRID.stream().anyMatch(lines::contains);
        boolean offset = hasOffset(lines);
        List<String> migrated = new ArrayList<>(List.of("plan none", "sign 1"));
        for (String line : lines) {
            if (WINDOW.matcher(line).lookingAt()
                    || (onAGrid && GRID.matcher(line).lookingAt())) {
                continue;
            }
            migrated.add(line);
            Matcher solver = SOLVER.matcher(line);
            if (solver.lookingAt()) {
                migrated.add(solver.group(1) + ".creep.solves 0");
            }
            if (offset && line.startsWith(NULL_CACHE)) {
                migrated.add("null.cache-above." + line.substring(NULL_CACHE.length()));
            }
        }
        return migrated;
    }

    /** In version 2, Ladder had no open block and no sleepers, and folded its exponents into logarithms. */
    static List<String> toVersion3(List<String> lines) {
        List<String> caches =
                new ArrayList<>(List.of("method.lower.cache", "method.upper.cache", "method.centre.cache"));
        if (!lines.contains("null none")) {
            caches.addAll(hasOffset(lines) ? List.of("null.cache", "null.cache-above") : List.of("null.cache"));
        }
        List<String> migrated = new ArrayList<>(lines);
        for (String line : lines) {
            if (line.startsWith("method.wealth.bold-rungs ")) {
                migrated.addAll(List.of("method.wealth.block-length 0", "method.wealth.block"));
            }
            Matcher half = LADDER_HALF.matcher(line);
            if (half.lookingAt()) {
                migrated.add(line.replace(".folded ", ".exponents ").replaceAll(" \\S+", " 0"));
                caches.forEach(cache -> migrated.add(cache + ".sleepers-" + half.group(1) + ".count 0"));
            }
        }
        return migrated;
    }

    /**
     * Version 3 crept along another curve, and its Ladder had sleepers. Two of its results could be wrong, and are found
     * again from the present wealth, which can only be as wide as the definition or wider: a lower endpoint that stayed
     * at the bottom after leading zeros, and a two-sided Ladder near the top of the range.
     */
    static List<String> toVersion4(List<String> lines) {
        Map<String, String> state = new LinkedHashMap<>();
        for (String line : lines) {
            if (!DROPPED.matcher(line).lookingAt()) {
                String[] parts = SKIP.matcher(line).replaceFirst("$1 0").split(" ", 2);
                state.put(parts[0], parts.length == 1 ? "" : parts[1]);
            }
        }
        boolean doubted = number(state, "method.lower.position") == 0 && number(state, "method.empty") == 0;
        // Powers of 0 and 1 lose no digits.
        boolean binary = number(state, "sum") % 1 == 0 && number(state, "sum-rounding") == 0;
        if (state.containsKey("method.wealth.up.recent") && state.containsKey("method.wealth.down.recent") && !binary) {
            double upper = number(state, "method.upper.position");
            doubted |= upper > (number(state, "method.empty") == 1 ? NEAR_ONE : NEAREST_ONE);
            if (upper > NEAREST_ONE && number(state, "method.empty") == 0) {
                state.put("method.upper.position", "1");
            }
        }
        if (doubted && number(state, "sum") > 0) {
            state.put("method.empty", Integer.toString(Inversion.UNTESTED));
        }
        return state.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .toList();
    }

    private static double number(Map<String, String> state, String key) {
        return Double.parseDouble(state.getOrDefault(key, "NaN"));
    }

    private static boolean hasOffset(List<String> lines) {
        return lines.stream().noneMatch(line -> line.matches("range -?0\\.0 .*"));
    }
}

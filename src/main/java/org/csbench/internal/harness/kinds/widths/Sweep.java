package org.csbench.internal.harness.kinds.widths;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names that differ in one numeric argument alone, such as {@code lbup:1} to {@code lbup:5}.
 *
 * @param pattern the name with x in place of that argument
 */
record Sweep(String pattern, SortedMap<Double, String> names) {
    private static final Pattern NUMBER = Pattern.compile("(?<=[:,])(\\d*\\.)?\\d+(e-?\\d+)?(?=,|$)");

    /** The longest sweep that each name is part of. */
    static List<Sweep> among(List<String> names) {
        Map<String, SortedMap<Double, String>> byPattern = new LinkedHashMap<>();
        for (String name : names) {
            for (Matcher number = NUMBER.matcher(name); number.find(); ) {
                String pattern = name.substring(0, number.start()) + "x" + name.substring(number.end());
                byPattern.computeIfAbsent(pattern, unused -> new TreeMap<>()).put(Double.valueOf(number.group()), name);
            }
        }
        Set<String> taken = new HashSet<>();
        return byPattern.entrySet().stream()
                .map(entry -> new Sweep(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(sweep -> -sweep.names.size()))
                .filter(sweep -> sweep.names.size() > 1
                        && Collections.disjoint(taken, sweep.names.values())
                        && taken.addAll(sweep.names.values()))
                .toList();
    }

    double[] values() {
        return names.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] map(ToDoubleFunction<String> measure) {
        return names.values().stream().mapToDouble(measure).toArray();
    }
}

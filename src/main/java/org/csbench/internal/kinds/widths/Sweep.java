package org.csbench.internal.kinds.widths;

import java.util.ArrayList;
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
import java.util.regex.Pattern;

/**
 * Names that differ in one numeric argument alone, such as {@code lbup:1} to {@code lbup:5}.
 *
 * @param pattern the name with x in place of that argument
 */
record Sweep(String pattern, SortedMap<Double, String> names) {
    private static final Pattern NUMBER = Pattern.compile("(?<=[:,])[\\d.]*\\d(e-?\\d+)?(?=,|$)");

    /** The longest sweep that each name is part of. */
    static List<Sweep> among(List<String> names) {
        Map<String, SortedMap<Double, String>> byPattern = new LinkedHashMap<>();
        for (String name : names) {
            NUMBER.matcher(name)
                    .results()
                    .filter(number ->
                            number.group().indexOf('.') == number.group().lastIndexOf('.'))
                    .forEach(number -> byPattern
                            .computeIfAbsent(
                                    name.substring(0, number.start()) + "x" + name.substring(number.end()),
                                    pattern -> new TreeMap<>())
                            .put(Double.valueOf(number.group()), name));
        }
        Set<String> taken = new HashSet<>();
        List<Sweep> sweeps = new ArrayList<>();
        byPattern.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .forEach(entry -> {
                    if (entry.getValue().size() > 1
                            && Collections.disjoint(taken, entry.getValue().values())) {
                        taken.addAll(entry.getValue().values());
                        sweeps.add(new Sweep(entry.getKey(), entry.getValue()));
                    }
                });
        return sweeps;
    }

    double[] values() {
        return names.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] map(ToDoubleFunction<String> measure) {
        return names.values().stream().mapToDouble(measure).toArray();
    }
}

package org.csbench.internal.harness.check;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A distribution on a few values, small enough to list every stream of some steps. */
record Atoms(List<Double> values, List<Double> chances, int steps) {
    static final List<Atoms> SUITE = List.of(
            new Atoms(List.of(0.0, 1.0), List.of(0.5, 0.5), 10),
            new Atoms(List.of(0.05, 0.9), List.of(0.85, 0.15), 10),
            new Atoms(List.of(0.0, 0.6, 1.0), List.of(0.1, 0.4, 0.5), 7));

    int streams() {
        return (int) Math.round(Math.pow(values.size(), steps));
    }

    /** With as many steps as some number of streams allows, and at least one. */
    Atoms within(int most) {
        return streams() <= most || steps == 1 ? this : new Atoms(values, chances, steps - 1).within(most);
    }

    double mean() {
        return IntStream.range(0, values.size())
                .mapToDouble(i -> values.get(i) * chances.get(i))
                .sum();
    }

    @Override
    public String toString() {
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i) + "=" + chances.get(i))
                .collect(Collectors.joining(",", "atoms:", ""));
    }
}

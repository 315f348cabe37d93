package org.csbench.internal.reader.cells;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns to read, each by its name or its position from 1. An empty name stands for a file's only column.
 *
 * @param numbers those that hold observations
 * @param count the one that holds each row's number of trials
 * @param group the one that names each row's group
 * @param id the one that names each row's unit
 * @param where for each column that filters the rows, the values that are kept
 * @param digested whether each row needs a digest of all its cells
 */
public record Columns(
        List<String> numbers,
        @Nullable String count,
        @Nullable String group,
        @Nullable String id,
        Map<String, List<String>> where,
        boolean digested) {
    public static Columns one(String name) {
        return new Columns(List.of(name), null, null, null, Map.of(), false);
    }

    /** Those that a row must fill, in the order of the components. */
    public List<String> required() {
        return Stream.concat(numbers.stream(), Stream.of(count, group, id).filter(Objects::nonNull))
                .toList();
    }

    /** The required ones, and then the filters. */
    public List<String> all() {
        return Stream.concat(required().stream(), where.keySet().stream()).toList();
    }
}

package org.csbench.internal.reader.cells;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns to read, each by its name or its position from 1. An empty name stands for a file's only column.
 *
 * @param numbers those that hold observations
 * @param count the one that holds each row's number of trials
 * @param group the one that names each row's group
 * @param id those that together name each row's unit, if any
 * @param digested whether each row needs a digest of all its cells
 */
public record Columns(
        List<String> numbers,
        @Nullable String count,
        @Nullable String group,
        List<String> id,
        List<Condition> where,
        boolean digested) {
    /** A row must have one of these values in the column, or if the condition excludes, none of them. */
    public record Condition(String column, boolean excludes, List<String> values) {}

    public static Columns one(String name) {
        return new Columns(List.of(name), null, null, List.of(), List.of(), false);
    }

    /** Those that a row must fill, in the order of the components. */
    public List<String> required() {
        return Stream.of(numbers.stream(), Stream.ofNullable(count), Stream.ofNullable(group), id.stream())
                .flatMap(names -> names)
                .toList();
    }

    /** How many of the first are read as numbers. */
    public int numeric() {
        return numbers.size() + (count == null ? 0 : 1);
    }

    /** Whether any column holds names, of arms or units or for a filter. */
    public boolean hasNames() {
        return all().size() > numeric();
    }

    /** The required ones, and then the filters. */
    public List<String> all() {
        return Stream.concat(required().stream(), where.stream().map(Condition::column))
                .toList();
    }
}

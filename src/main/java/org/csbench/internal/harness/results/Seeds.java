package org.csbench.internal.harness.results;

import static org.csbench.internal.core.text.Guards.require;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.csbench.internal.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Distinct seeds in ascending order, so that the order in which they were typed changes no sum. */
public final class Seeds {
    private static final int MOST = 1_000_000;
    private static final long GREATEST = 0xFFFF_FFFFL;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,12})(?:\\s*\\.\\.\\s*(\\d{1,12}))?");

    private final long[] values;

    private Seeds(long[] values) {
        this.values = values;
    }

    /** Reads seeds and ranges, such as {@code 0..4,7}. */
    @JsonCreator
    public static Seeds parse(String text) {
        LongStream.Builder all = LongStream.builder();
        long count = 0;
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches()) {
                throw new IllegalArgumentException(
                        "a seed is a whole number from 0 up, or a range such as 0..4, but is " + Words.quote(part));
            }
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            count += last - first + 1;
            require(first <= last, "the range of seeds " + Words.quote(part) + " runs backwards");
            require(count <= MOST, "an experiment may have at most " + MOST + " seeds");
            require(last <= GREATEST, "a seed may be at most " + GREATEST);
            LongStream.rangeClosed(first, last).forEach(all);
        }
        long[] values = all.build().sorted().toArray();
        for (int i = 1; i < values.length; i++) {
            if (values[i] == values[i - 1]) {
                throw new IllegalArgumentException("seed " + values[i] + " is given twice");
            }
        }
        return new Seeds(values);
    }

    public int size() {
        return values.length;
    }

    public long get(int index) {
        return values[index];
    }

    /** The place of a seed, or a negative number if it is absent. */
    public int indexOf(long seed) {
        return Arrays.binarySearch(values, seed);
    }

    @JsonValue
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",");
        for (int start = 0, end = 1; end <= values.length; end++) {
            if (end == values.length || values[end] != values[end - 1] + 1) {
                text.add(values[start] + (end - start == 1 ? "" : ".." + values[end - 1]));
                start = end;
            }
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Seeds seeds && Arrays.equals(values, seeds.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}

package org.csbench.internal.harness.results;

import static org.csbench.internal.core.text.Guards.require;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Collections;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.csbench.internal.core.text.Words;

/** Distinct seeds in ascending order, so that the order in which they were typed changes no sum. */
public record Seeds(LongList values) {
    private static final int MOST = 1_000_000;
    private static final long GREATEST = 0xFFFF_FFFFL;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,12})(?:\\s*\\.\\.\\s*(\\d{1,12}))?");

    /** Reads seeds and ranges, such as {@code 0..4,7}. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Seeds parse(String text) {
        LongStream.Builder all = LongStream.builder();
        long count = 0;
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            require(
                    range.matches(),
                    "a seed is a whole number from 0 up, or a range such as 0..4, but is " + Words.quote(part));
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
        return new Seeds(LongList.of(values));
    }

    public int size() {
        return values.size();
    }

    public long get(int index) {
        return values.getLong(index);
    }

    /** The place of a seed, or a negative number if it is absent. */
    public int indexOf(long seed) {
        return Collections.binarySearch(values, seed);
    }

    @JsonValue
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",");
        for (int start = 0, end = 1; end <= size(); end++) {
            if (end == size() || get(end) != get(end - 1) + 1) {
                text.add(get(start) + (end - start == 1 ? "" : ".." + get(end - 1)));
                start = end;
            }
        }
        return text.toString();
    }
}

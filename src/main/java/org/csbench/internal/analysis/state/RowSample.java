package org.csbench.internal.analysis.state;

import java.util.HexFormat;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A sample of an input's whole rows: those with the least digests, and how often each comes. Another input that holds
 * the same rows holds these, in whatever order it is sorted.
 */
final class RowSample {
    static final String PREFIX = "rows ";
    static final int SAVED = 32;

    final NavigableMap<Long, Long> counts = new TreeMap<>();

    private final int size;

    /** How many rows it was drawn from. */
    long rows;

    RowSample(int size) {
        this.size = size;
    }

    static RowSample parse(String line) {
        RowSample sample = new RowSample(SAVED);
        String[] words = line.substring(PREFIX.length()).split("[ :]", -1);
        sample.rows = Long.parseLong(words[0]);
        for (int i = 1; i + 1 < words.length; i += 2) {
            sample.counts.put(HexFormat.fromHexDigitsToLong(words[i]), Long.parseLong(words[i + 1]));
        }
        return sample;
    }

    String line() {
        StringBuilder line = new StringBuilder(PREFIX).append(rows);
        counts.entrySet().stream().limit(SAVED).forEach(entry -> line.append(' ')
                .append(HexFormat.of().toHexDigits(entry.getKey()))
                .append(':')
                .append(entry.getValue()));
        return line.toString();
    }

    void add(long digest) {
        rows++;
        if (counts.size() < size || digest <= counts.lastKey()) {
            counts.merge(digest, 1L, Long::sum);
            if (counts.size() > size) {
                counts.pollLastEntry();
            }
        }
    }
}

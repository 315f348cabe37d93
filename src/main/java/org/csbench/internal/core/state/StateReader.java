package org.csbench.internal.core.state;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.csbench.spi.State;

/** Reads what {@link StateWriter} wrote, and refuses anything else. */
public final class StateReader implements State {
    private final Map<String, String> unread = new LinkedHashMap<>();

    public StateReader(List<String> lines) {
        for (String line : lines) {
            String[] parts = line.split(" ", 2);
            unread.put(parts[0], parts.length == 1 ? "" : parts[1]);
        }
    }

    public boolean says(String key, String value) {
        return value.equals(unread.get(key));
    }

    public void requireSetting(String key, String wanted) {
        String found = take(key);
        if (!found.equals(wanted) && !sameNumbers(found, wanted)) {
            throw new IllegalArgumentException("the state was saved with " + key + " " + found + ", not " + wanted);
        }
    }

    /** JDKs differ in the digits that they print for one double. */
    private static boolean sameNumbers(String found, String wanted) {
        try {
            return Arrays.equals(parse(found), parse(wanted));
        } catch (NumberFormatException words) {
            return false;
        }
    }

    @Override
    public long whole(String key, long value) {
        try {
            return Long.parseLong(take(key));
        } catch (NumberFormatException malformed) {
            throw Envelope.damaged("'" + key + "' is not a whole number");
        }
    }

    @Override
    public double[] numbers(String key, double[] values, int length) {
        double[] stored;
        try {
            stored = parse(take(key));
        } catch (NumberFormatException malformed) {
            throw Envelope.damaged("'" + key + "' holds something that is not a number");
        }
        if (stored.length != length) {
            throw Envelope.damaged("'" + key + "' has " + stored.length + " numbers, not " + length);
        }
        if (length > values.length) {
            return stored;
        }
        System.arraycopy(stored, 0, values, 0, length);
        return values;
    }

    /** Gives the rest of the lines to their owner, who must take them all. */
    public void restore(Consumer<State> exchange) {
        exchange.accept(this);
        if (!unread.isEmpty()) {
            throw Envelope.damaged(
                    "it has the unknown key '" + unread.keySet().iterator().next() + "'");
        }
    }

    private static double[] parse(String line) {
        return line.isEmpty()
                ? new double[0]
                : Pattern.compile(" ")
                        .splitAsStream(line)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }

    private String take(String key) {
        String value = unread.remove(key);
        if (value == null) {
            throw Envelope.damaged("it lacks '" + key + "'");
        }
        return value;
    }
}

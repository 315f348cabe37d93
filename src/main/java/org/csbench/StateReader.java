package org.csbench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.csbench.spi.State;

/** Reads what {@link StateWriter} wrote, and refuses anything else. */
final class StateReader implements State {
    private final Map<String, String> unread = new LinkedHashMap<>();

    StateReader(String saved) {
        String text = saved.replace("\r\n", "\n").replace("\uFEFF", "").strip();
        List<String> lines = text.lines().toList();
        String prefix = StateWriter.FORMAT + " ";
        if (lines.isEmpty() || !lines.get(0).startsWith(prefix)) {
            throw damaged("it does not begin with '" + StateWriter.FORMAT + "'");
        }
        if (!lines.get(0).equals(prefix + StateWriter.VERSION)) {
            throw new IllegalArgumentException("the state has format version "
                    + lines.get(0).substring(prefix.length()) + ", but this release reads " + StateWriter.VERSION);
        }
        String body = text.substring(0, text.lastIndexOf('\n') + 1);
        if (!lines.get(lines.size() - 1).equals(StateWriter.CHECKSUM + StateWriter.checksum(body))) {
            throw damaged("its checksum does not match");
        }
        for (String line : lines.subList(1, lines.size() - 1)) {
            String[] parts = line.split(" ", 2);
            unread.put(parts[0], parts.length == 1 ? "" : parts[1]);
        }
    }

    void requireSetting(String key, String wanted) {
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
            throw damaged("'" + key + "' is not a whole number");
        }
    }

    @Override
    public double[] numbers(String key, double[] values, int length) {
        double[] stored;
        try {
            stored = parse(take(key));
        } catch (NumberFormatException malformed) {
            throw damaged("'" + key + "' holds something that is not a number");
        }
        if (stored.length != length) {
            throw damaged("'" + key + "' has " + stored.length + " numbers, not " + length);
        }
        if (length > values.length) {
            return stored;
        }
        System.arraycopy(stored, 0, values, 0, length);
        return values;
    }

    void finish() {
        if (!unread.isEmpty()) {
            throw damaged(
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
            throw damaged("it lacks '" + key + "'");
        }
        return value;
    }

    private static IllegalArgumentException damaged(String cause) {
        return new IllegalArgumentException("the state is damaged: " + cause);
    }
}

package org.csbench;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.csbench.spi.State;

/** Writes a state as lines of a key and its numbers, between a version line and a checksum line. */
final class StateWriter implements State {
    static final String FORMAT = "csbench-state";
    static final int VERSION = 1;
    static final String CHECKSUM = "crc32 ";

    private final StringBuilder text = new StringBuilder(FORMAT + " " + VERSION + "\n");

    static String checksum(String body) {
        CRC32 crc = new CRC32();
        crc.update(body.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    void line(String key, String value) {
        text.append(key).append(' ').append(value).append('\n');
    }

    @Override
    public long whole(String key, long value) {
        line(key, Long.toString(value));
        return value;
    }

    @Override
    public double[] numbers(String key, double[] values, int length) {
        text.append(key);
        for (int i = 0; i < length; i++) {
            text.append(' ').append(values[i]);
        }
        text.append('\n');
        return values;
    }

    String finish() {
        String body = text.toString();
        return body + CHECKSUM + checksum(body) + "\n";
    }
}

package org.csbench;

import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.io.Envelope;
import org.csbench.spi.State;

/** Writes a state as lines of a key and its numbers, between a version line and a checksum line. */
final class StateWriter implements State {
    static final Envelope ENVELOPE = new Envelope(
            "csbench-state",
            List.of(StateMigrations::toVersion2, StateMigrations::toVersion3, StateMigrations::toVersion4));

    private final List<String> lines = new ArrayList<>();

    void line(String key, String value) {
        lines.add(key + " " + value);
    }

    @Override
    public long whole(String key, long value) {
        line(key, Long.toString(value));
        return value;
    }

    @Override
    public double[] numbers(String key, double[] values, int length) {
        StringBuilder line = new StringBuilder(key);
        for (int i = 0; i < length; i++) {
            line.append(' ').append(values[i]);
        }
        lines.add(line.toString());
        return values;
    }

    String finish() {
        return ENVELOPE.seal(lines);
    }
}

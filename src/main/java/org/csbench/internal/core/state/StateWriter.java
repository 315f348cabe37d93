package org.csbench.internal.core.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.csbench.spi.State;

/** Writes a state as lines of a key and its numbers. */
public final class StateWriter implements State {
    public static final Envelope ENVELOPE = new Envelope(
            "csbench-state",
            List.of(StateMigrations::toVersion2, StateMigrations::toVersion3, StateMigrations::toVersion4));

    private final List<String> lines = new ArrayList<>();

    private StateWriter() {}

    public static List<String> linesOf(Consumer<State> exchange) {
        StateWriter writer = new StateWriter();
        exchange.accept(writer);
        return writer.lines;
    }

    @Override
    public long whole(String key, long value) {
        lines.add(key + " " + value);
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
}

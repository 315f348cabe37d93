package org.csbench.internal.analysis.state;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.io.Envelope;
import org.csbench.spi.State;

/** The numbers that an analysis keeps beside its sequences, as lines of a key and its values. */
final class SavedNumbers implements State {
    private final Map<String, String> lines = new LinkedHashMap<>();
    private final boolean restoring;

    private SavedNumbers(boolean restoring) {
        this.restoring = restoring;
    }

    static String save(Consumer<State> exchange) {
        SavedNumbers state = new SavedNumbers(false);
        exchange.accept(state);
        return state.lines.entrySet().stream()
                .map(line -> line.getKey() + " " + line.getValue())
                .collect(Collectors.joining("\n"));
    }

    static void restore(String text, Consumer<State> exchange) {
        SavedNumbers state = new SavedNumbers(true);
        text.lines()
                .map(line -> line.split(" ", 2))
                .forEach(words -> state.lines.put(words[0], words[words.length - 1]));
        exchange.accept(state);
    }

    @Override
    public long whole(String key, long value) {
        return Long.parseLong(exchange(key, Long.toString(value)));
    }

    @Override
    public double[] numbers(String key, double[] values, int length) {
        String text =
                Arrays.stream(values).limit(length).mapToObj(Double::toString).collect(Collectors.joining(" "));
        return Stream.of(exchange(key, text).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private String exchange(String key, String value) {
        String kept = restoring ? lines.get(key) : lines.computeIfAbsent(key, absent -> value);
        if (kept == null) {
            throw Envelope.damaged("it lacks '" + key + "'");
        }
        return kept;
    }
}

package org.csbench;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.csbench.spi.State;

/**
 * An interval for a quantile or a policy's value that holds at all steps at once, with probability at least 1 − δ. It is
 * in the data's own units, and reading it never changes a later result. A sequence is not thread-safe.
 */
public abstract sealed class IntervalSequence implements AutoCloseable permits QuantileSequence, PolicySequence {
    /** What a saved state must have been made with. */
    private final Map<String, String> settings = new LinkedHashMap<>();

    IntervalSequence(String method, Options options, Map<String, String> own) {
        settings.put("method", method);
        settings.put("delta", Double.toString(options.delta));
        settings.put("side", options.side.name().toLowerCase(Locale.ROOT));
        settings.putAll(new TreeMap<>(own));
    }

    /** {@return the number of observations so far} */
    public abstract long count();

    /** {@return the point estimate, or NaN if there is none} */
    public abstract double estimate();

    /** {@return the lower endpoint, or NaN if the interval is empty} */
    public abstract double lower();

    /** {@return the upper endpoint, or NaN if the interval is empty} */
    public abstract double upper();

    /** {@return both endpoints} The interval can be empty: with probability at most δ, or if the data change. */
    public final Interval interval() {
        return new Interval(lower(), upper());
    }

    /**
     * {@return the whole state, as versioned text for the builder's {@code resume}}
     *
     * @throws UnsupportedOperationException if the method cannot save its state
     */
    public final String save() {
        StateWriter writer = new StateWriter();
        settings.forEach(writer::line);
        exchange(writer);
        return writer.finish();
    }

    final void load(String saved) {
        try {
            StateReader reader = new StateReader(saved);
            settings.forEach(reader::requireSetting);
            exchange(reader);
            reader.finish();
        } catch (RuntimeException refused) {
            close();
            throw refused;
        }
    }

    abstract void exchange(State state);

    /** Frees what a plug-in holds, such as a process. The built-in methods hold nothing and need no closing. */
    @Override
    public abstract void close();
}

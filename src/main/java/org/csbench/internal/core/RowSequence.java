package org.csbench.internal.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.csbench.Interval;
import org.csbench.IntervalSequence;
import org.csbench.internal.core.state.StateWriter;
import org.csbench.spi.Arguments;
import org.csbench.spi.NamedMethod;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/**
 * One method at work on one stream of any problem: rows in, and an interval for each target out, in the data's own units.
 * A reading that names no target is the first one's.
 */
public abstract class RowSequence implements IntervalSequence {
    public final Setup setup;

    /** The numbers in a row. */
    public final int width;

    private final List<String> savedOptions;
    private final long capacity;
    private @Nullable WholeStream whole;

    /** A saved state must have been made with the same values of these options. */
    protected RowSequence(Setup setup, String... savedOptions) {
        this.setup = setup;
        this.savedOptions = List.of(savedOptions);
        width = setup.estimand().width(setup.options());
        capacity = setup.options().population().orElse(Long.MAX_VALUE);
    }

    /** Starts the method: a program as it is, and any other through its problem's interface. */
    protected final <E> E start(Class<E> estimator, Options options, BiFunction<NamedMethod, Arguments, E> starter) {
        ResolvedMethod chosen = setup.method();
        E run = chosen.method() instanceof ExternalMethod program
                ? estimator.cast(program.start(chosen.arguments(), options))
                : starter.apply(chosen.method(), chosen.arguments());
        whole = run instanceof WholeStream own ? own : null;
        return run;
    }

    /** Takes the row that starts at an index. One that is not possible is refused, and changes nothing. */
    public abstract void observe(double[] rows, int at);

    /** Checks the row that starts at an index, and rewrites it as the method is to see it. */
    protected abstract void convert(double[] rows, int at);

    /** Shows all the rows that are to come to a method that takes whole streams, and is lost on any other. */
    public final void foresee(double[] rows) {
        if (whole != null && rows.length > 0) {
            double[] converted = rows.clone();
            for (int at = 0; at < rows.length; at += width) {
                requireRoom(at / width);
                convert(converted, at);
            }
            whole.foresee(converted);
        }
    }

    protected final void requireRoom(long count) {
        if (count >= capacity) {
            throw new IllegalArgumentException("more observations than the population of " + capacity);
        }
    }

    public int targets() {
        return 1;
    }

    public double estimate(int target) {
        return estimate();
    }

    public Interval interval(int target) {
        return interval();
    }

    /** Passes the method's state, and the sequence's own, through a saved one. */
    public abstract void exchange(State state);

    protected Map<String, String> settings() {
        String problem = setup.estimand().name();
        Map<String, String> settings = new LinkedHashMap<>();
        String prefix = problem.equals(Estimand.MEAN) ? "" : problem + " ";
        settings.put("method", prefix + setup.method().name());
        savedOptions.forEach(key -> settings.put(key, setup.options().written(key)));
        return settings;
    }

    @Override
    public final String save() {
        List<String> lines = new ArrayList<>();
        settings().forEach((key, value) -> lines.add(key + " " + value));
        lines.addAll(StateWriter.linesOf(this::exchange));
        return StateWriter.ENVELOPE.seal(lines);
    }
}

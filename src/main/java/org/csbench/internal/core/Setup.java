package org.csbench.internal.core;

import static org.csbench.internal.core.text.Guards.require;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.Side;
import org.csbench.internal.core.state.StateReader;
import org.csbench.internal.core.state.StateWriter;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.jspecify.annotations.Nullable;

/** A method with options that it can honour, from which sequences start. Each refusal is an {@link IllegalArgumentException}. */
public record Setup(Estimand estimand, ResolvedMethod method, Options options) {
    public Setup {
        MethodInfo info = method.info();
        String lack = lack(info, options);
        if (lack != null) {
            String usual = estimand.usualMethod(options);
            boolean serves = lack(new Catalogue(Methods.standard(), estimand).describe(usual), options) == null;
            throw new IllegalArgumentException(method.name() + " " + lack + (serves ? "; use " + usual : ""));
        }
        options = info.has(Feature.PLAN) || info.has(Feature.NEEDS_PLAN) ? options : options.withoutPlan();
    }

    private static @Nullable String lack(MethodInfo info, Options options) {
        if (options.side() != Side.BOTH && !info.has(Feature.ONE_SIDED)) {
            return "has no one-sided form";
        }
        if (Double.isInfinite(options.range().upper()) && !info.has(Feature.UNBOUNDED)) {
            return "sizes its bets by the range, so it needs a finite top";
        }
        if (options.population().isPresent() && !info.has(Feature.POPULATION)) {
            return "cannot sample without replacement";
        }
        return options.nullMean().isPresent() && !info.has(Feature.WEALTH) ? "has no wealth, and so no e-value" : null;
    }

    public Setup with(Options changed) {
        return new Setup(estimand, method, changed);
    }

    public boolean has(Feature feature) {
        return method.info().has(feature);
    }

    public RowSequence start() {
        return estimand.start(complete());
    }

    /** With all that the method needs, and a seed of its own if it draws random numbers and was given none. */
    private Setup complete() {
        require(
                !has(Feature.NEEDS_PLAN) || options.plan().isPresent(),
                method.name() + " needs a plan: give the step at which you will finish, as in --plan 1000");
        require(
                !has(Feature.NEEDS_MAX_WEIGHT) || Double.isFinite(options.maxWeight()),
                method.name() + " needs the greatest weight that the policies allow, as in --max-weight 10");
        return has(Feature.RANDOMISED) ? with(options.seeded()) : this;
    }

    /** Carries on from what {@link RowSequence#save} gave. */
    public RowSequence resume(String saved) {
        require(has(Feature.STATE), method.name() + " cannot save or resume its state; use a built-in method");
        StateReader reader = new StateReader(StateWriter.ENVELOPE.open(saved));
        RowSequence sequence = estimand.restart(complete(), reader);
        try {
            sequence.settings().forEach(reader::requireSetting);
            reader.restore(sequence::exchange);
            return sequence;
        } catch (RuntimeException refused) {
            sequence.close();
            throw refused;
        }
    }

    /** Runs a new sequence over some rows, whose numbers stand side by side, and shows it to the reader after each. */
    public void run(double[] rows, Consumer<RowSequence> reader) {
        try (RowSequence sequence = start()) {
            sequence.foresee(rows);
            for (int at = 0; at < rows.length; at += sequence.width) {
                sequence.observe(rows, at);
                reader.accept(sequence);
            }
        }
    }

    /** The first target's lower endpoints after each row, and its upper ones. */
    public List<double[]> endpoints(double[] rows) {
        double[] lower = new double[rows.length / estimand.width(options)];
        double[] upper = new double[lower.length];
        run(rows, sequence -> {
            lower[(int) sequence.count() - 1] = sequence.lower();
            upper[(int) sequence.count() - 1] = sequence.upper();
        });
        return List.of(lower, upper);
    }

    public List<Interval> intervals(double[] rows) {
        List<double[]> ends = endpoints(rows);
        return new AbstractList<>() {
            @Override
            public Interval get(int index) {
                return new Interval(ends.get(0)[index], ends.get(1)[index]);
            }

            @Override
            public int size() {
                return ends.get(0).length;
            }
        };
    }

    /** Sets columns of one length side by side, as rows. */
    public static double[] rowsOf(List<double[]> columns) {
        int width = columns.size();
        if (columns.stream().anyMatch(column -> column.length != columns.get(0).length)) {
            throw new IllegalArgumentException("the columns must be equally long, but their lengths are "
                    + columns.stream().map(column -> column.length).toList());
        }
        double[] rows = new double[Math.multiplyExact(width, columns.get(0).length)];
        Arrays.setAll(rows, i -> columns.get(i % width)[i / width]);
        return rows;
    }
}

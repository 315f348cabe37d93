package org.csbench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.csbench.internal.math.engine.inversion.BlurredMean;
import org.csbench.internal.math.engine.inversion.Inversion;
import org.csbench.internal.math.engine.inversion.NullTest;
import org.csbench.internal.math.engine.inversion.WholeStream;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.Gambler;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/** Guards a method's input, and converts between the data's units and the method's [0,1]. */
final class RangedSequence implements ConfidenceSequence {
    private final ResolvedMethod<Method> choice;
    private final Options options;
    private final Rescaling scale;
    private final long capacity;

    /** −1 where an upper bound is found as the lower bound of the negated values, and otherwise 1. */
    private final int sign;

    private final Tally tally = new Tally();
    private final Procedure procedure;
    private final Estimator estimator;

    private final @Nullable NullTest nullTest;

    /** Past this ratio of the span to the top of the range, values near the top would lose their digits. */
    private static final double GENEROUS = 1e7;

    /**
     * Whether to negate the values, since doubles are dense near 0 and coarse near 1. Only scale-free bets can tell the
     * difference, and a prior of two numbers need not be its own mirror image.
     */
    static boolean isBetterNegated(ResolvedMethod<Method> choice, Options options) {
        return options.side == Side.UPPER
                && choice.info().has(Feature.UNBOUNDED)
                && choice.arguments().words().size() < 2
                && options.range.width() > GENEROUS * Math.max(1, Math.abs(options.range.upper()));
    }

    RangedSequence(ResolvedMethod<Method> choice, Options options, boolean negated) {
        this.choice = choice;
        this.options = options;
        sign = negated ? -1 : 1;
        Options played = negated ? options.with(set -> set.side = Side.LOWER) : options;
        scale = new Rescaling(negated ? new Interval(-options.range.upper(), -options.range.lower()) : options.range);

        capacity = options.population().orElse(Long.MAX_VALUE);
        options.nullMean.ifPresent(this::candidate);
        procedure = choice.method().start(choice.arguments(), played);
        estimator = procedure instanceof Estimator own ? own : new Inversion(gambler(), played, tally);

        nullTest = options.nullMean.isPresent()
                ? new NullTest(gambler(), candidate(options.nullMean.getAsDouble()), tally)
                : null;
    }

    @Override
    public void observe(double value) {
        double y = admit(toUnit(value));
        estimator.observe(y);
        if (nullTest != null) {
            nullTest.update();
        }
    }

    private double toUnit(double value) {

        double seen = sign < 0 ? -value : value;
        if (!(seen >= scale.low && seen <= scale.top)) {
            requireRoom();
            throw refusal(value);
        }
        return scale.toUnit(seen);
    }

    private double admit(double y) {
        requireRoom();
        tally.add(y);
        return y;
    }

    private void requireRoom() {
        if (tally.count() == capacity) {
            throw new IllegalArgumentException("more observations than the population of " + capacity);
        }
    }

    void observeAll(double[] values, double[] lower, double[] upper) {
        if (procedure instanceof WholeStream whole) {
            whole.intervals(
                    DoubleStream.of(values).map(value -> admit(toUnit(value))).toArray(), lower, upper);
            Arrays.setAll(lower, i -> scale.lowerEndpoint(lower[i]));
            Arrays.setAll(upper, i -> scale.upperEndpoint(upper[i]));
            return;
        }
        for (int i = 0; i < values.length; i++) {
            observe(values[i]);
            lower[i] = lower();
            upper[i] = upper();
        }
    }

    private IllegalArgumentException refusal(double value) {
        if (sign > 0 && value > scale.top && value <= scale.high) {
            return new IllegalArgumentException(
                    value + " is too large: a range with no top takes values up to " + scale.top);
        }
        return new IllegalArgumentException(
                value + " is outside the range " + options.range.lower() + " to " + options.range.upper());
    }

    @Override
    public long count() {
        return tally.count();
    }

    @Override
    public double mean() {

        return sign * scale.fromUnit(tally.mean());
    }

    @Override
    public double lower() {
        return sign > 0 ? scale.lowerEndpoint(estimator.lower()) : 0 - scale.upperEndpoint(estimator.upper());
    }

    @Override
    public double upper() {
        return sign > 0 ? scale.upperEndpoint(estimator.upper()) : 0 - scale.lowerEndpoint(estimator.lower());
    }

    @Override
    public double logWealth(double mean) {

        return candidate(mean).logWealth(gambler()::logWealth, gambler()::logWealth, tally);
    }

    private BlurredMean candidate(double mean) {
        double m = scale.toUnit(sign * mean);
        if (!(m > 0 && m < 1)) {
            throw new IllegalArgumentException("a candidate mean must lie strictly between " + options.range.lower()
                    + " and " + options.range.upper() + ", but is " + mean);
        }
        return BlurredMean.of(m, scale.hasOffset() ? scale.blur(m) : 0);
    }

    private Gambler gambler() {
        if (procedure instanceof Gambler gambler) {
            return gambler;
        }
        throw new UnsupportedOperationException(choice.name() + " has no wealth");
    }

    @Override
    public double logEValue() {
        return nullTest().logEValue();
    }

    @Override
    public double logPValue() {
        return nullTest().logPValue();
    }

    private NullTest nullTest() {
        if (nullTest == null) {
            throw new IllegalStateException("no null mean was set");
        }
        return nullTest;
    }

    @Override
    public String save() {

        StateWriter writer = new StateWriter();
        settings().forEach(writer::line);
        writer.whole("sign", sign);
        exchange(writer);
        return writer.finish();
    }

    void load(StateReader reader) {
        settings().forEach(reader::requireSetting);
        exchange(reader);
        reader.finish();
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("method", choice.name());
        settings.put("delta", Double.toString(options.delta()));
        settings.put("range", options.range.lower() + " " + options.range.upper());
        settings.put("side", options.side().name().toLowerCase(Locale.ROOT));
        settings.put("population", options.population().isPresent() ? Long.toString(capacity) : "none");
        settings.put("null", nullTest == null ? "none" : Double.toString(options.nullMean.getAsDouble()));
        settings.put("plan", options.plan.isPresent() ? Long.toString(options.plan.getAsLong()) : "none");
        return settings;
    }

    void exchange(State state) {
        tally.exchange(state);
        estimator.exchange(state.within("method"));
        if (nullTest != null) {
            nullTest.exchange(state.within("null"));
        }
    }

    @Override
    public void close() {
        procedure.close();
    }
}

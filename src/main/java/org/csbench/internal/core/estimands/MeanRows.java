package org.csbench.internal.core.estimands;

import com.google.auto.service.AutoService;
import java.util.Map;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Side;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.core.state.StateReader;
import org.csbench.internal.math.engine.inversion.BlurredMean;
import org.csbench.internal.math.engine.inversion.Inversion;
import org.csbench.internal.math.engine.inversion.NullTest;
import org.csbench.internal.math.engine.inversion.PresentWealth;
import org.csbench.internal.math.engine.inversion.Totals;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.Gambler;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/** The mean of bounded values. It guards a method's input, and converts between the data's units and the method's [0,1]. */
public final class MeanRows extends RowSequence implements ConfidenceSequence {
    /** Past this ratio of the span to the top of the range, values near the top would lose their digits. */
    private static final double GENEROUS = 1e7;

    private final Options options;
    private final Rescaling scale;

    /** −1 where an upper bound is found as the lower bound of the negated values, and otherwise 1. */
    private final int sign;

    private final Tally tally = new Tally();
    private final Procedure procedure;
    private final Estimator estimator;

    /** Absent without a null mean, and where only the present wealth counts. */
    private final @Nullable NullTest nullTest;

    /** The problem. */
    @AutoService(Estimand.class)
    public static final class Mean implements Estimand {
        @Override
        public String name() {
            return MEAN;
        }

        @Override
        public Class<Method> methodType() {
            return Method.class;
        }

        /** A population is drawn in random order, and stakes need a scale. */
        @Override
        public String usualMethod(Options options) {
            return options.population().isPresent() ? "fast-up" : hasNoTop(options) ? "fast-up-now" : "stakes";
        }

        @Override
        public Interval possible() {
            return Options.UNIT;
        }

        /**
         * It may negate the values, since doubles are dense near 0 and coarse near 1. Only scale-free bets can tell the
         * difference, and a prior of two numbers need not be its own mirror image.
         */
        @Override
        public RowSequence start(Setup setup) {
            Interval range = setup.options().range();
            boolean negated = setup.options().side() == Side.UPPER
                    && setup.has(Feature.UNBOUNDED)
                    && setup.method().arguments().words().size() < 2
                    && range.width() > GENEROUS * Math.max(1, Math.abs(range.upper()));
            return new MeanRows(setup, negated ? -1 : 1);
        }

        @Override
        public RowSequence restart(Setup setup, StateReader saved) {
            return new MeanRows(setup, saved.says("sign", "-1") ? -1 : 1);
        }
    }

    private MeanRows(Setup setup, int sign) {
        super(setup, "delta", "range", "side", "population", "null", "plan");
        this.sign = sign;
        options = setup.options();
        if (hasNoTop(options) && options.side() != Side.LOWER) {
            throw new IllegalArgumentException(
                    "values with no top have only a lower bound: ask for that side, as in --side lower");
        }
        Options played = sign < 0 ? options.withSide(Side.LOWER) : options;
        Interval range = options.range();
        scale = new Rescaling(sign < 0 ? new Interval(-range.upper(), -range.lower()) : range);
        options.nullMean().ifPresent(this::candidate);
        procedure = start(Procedure.class, played, (method, arguments) -> ((Method) method).start(arguments, played));
        estimator = procedure instanceof Estimator own ? own : new Inversion(gambler(), played, tally);
        nullTest = options.nullMean().isPresent() && !(procedure instanceof PresentWealth)
                ? new NullTest(gambler(), candidate(nullMean()), tally)
                : null;
    }

    private static boolean hasNoTop(Options options) {
        return Double.isInfinite(options.range().upper());
    }

    @Override
    public void observe(double[] rows, int at) {
        observe(rows[at]);
    }

    @Override
    public void observe(double value) {
        requireRoom(tally.count());
        double y = toUnit(value);
        tally.add(y);
        estimator.observe(y);
        if (nullTest != null) {
            nullTest.update();
        }
    }

    /** Takes so many values at the top of the range, among trials that are otherwise at its bottom. */
    public void observeTotals(long successes, long trials) {
        tally.add((double) successes, trials);
        ((Totals) procedure).observe(successes, trials);
    }

    @Override
    protected void convert(double[] rows, int at) {
        rows[at] = toUnit(rows[at]);
    }

    private double toUnit(double value) {
        double seen = sign < 0 ? -value : value;
        if (!(seen >= scale.low && seen <= scale.top)) {
            throw refusal(value);
        }
        return scale.toUnit(seen);
    }

    private IllegalArgumentException refusal(double value) {
        return new IllegalArgumentException(
                sign > 0 && value > scale.top && value <= scale.high
                        ? value + " is too large: a range with no top takes values up to " + scale.top
                        : value + " is outside the range " + options.range().lower() + " to "
                                + options.range().upper());
    }

    @Override
    public long count() {
        return tally.count();
    }

    @Override
    public double estimate() {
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
            throw new IllegalArgumentException("a candidate mean must lie strictly between "
                    + options.range().lower() + " and " + options.range().upper() + ", but is " + mean);
        }
        return BlurredMean.of(m, scale.hasOffset() ? scale.blur(m) : 0);
    }

    private Gambler gambler() {
        if (procedure instanceof Gambler gambler) {
            return gambler;
        }
        throw new UnsupportedOperationException(setup.method().name() + " has no wealth");
    }

    private double nullMean() {
        return options.nullMean().orElseThrow(() -> new IllegalStateException("no null mean was set"));
    }

    @Override
    public double logEValue() {
        return nullTest == null ? logWealth(nullMean()) : nullTest.logEValue();
    }

    @Override
    public double logPValue() {
        return nullTest == null ? 0 - Math.max(0, logEValue()) : nullTest.logPValue();
    }

    @Override
    protected Map<String, String> settings() {
        Map<String, String> settings = super.settings();
        settings.put("sign", Integer.toString(sign));
        return settings;
    }

    @Override
    public void exchange(State state) {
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

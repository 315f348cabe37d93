package org.csbench;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;

/** The settings of a {@link ConfidenceSequence}. Immutable and thread-safe: each setter returns a new builder. */
public final class SequenceBuilder {
    private final ResolvedMethod<Method> choice;
    private final Options options;

    SequenceBuilder(ResolvedMethod<Method> choice, Options options) {
        this.choice = choice;
        this.options = options;
    }

    /**
     * Sets the error probability.
     *
     * @param delta the probability that the mean is ever excluded; 0.05 unless set
     * @return the new settings
     * @throws IllegalArgumentException unless 0 &lt; delta &lt; 1
     */
    public SequenceBuilder delta(double delta) {
        return new SequenceBuilder(choice, options.withDelta(delta));
    }

    /**
     * Sets the bounds of the data, [0,1] unless set. They must be known beforehand, not taken from the data.
     *
     * @param low the least possible value
     * @param high the greatest possible value. With {@link Side#LOWER}, and a method that is {@link Feature#UNBOUNDED},
     *     it may be {@link Double#POSITIVE_INFINITY}
     * @return the new settings
     * @throws IllegalArgumentException unless low &lt; high, and both are finite or the method needs no top
     */
    public SequenceBuilder range(double low, double high) {
        if (high == Double.POSITIVE_INFINITY && Double.isFinite(low)) {
            choice.require(
                    Feature.UNBOUNDED,
                    "sizes its bets by the range, so it needs a finite top",
                    "fast-up, sided-up or dkelly");
            return with(set -> set.range = new Interval(low, high));
        }
        return new SequenceBuilder(choice, options.withRange(low, high));
    }

    /**
     * Asks for a one-sided bound.
     *
     * @param side the endpoint wanted; both unless set
     * @return the new settings
     * @throws IllegalArgumentException if the method has no one-sided form
     */
    public SequenceBuilder side(Side side) {
        if (side != Side.BOTH) {
            choice.require(Feature.ONE_SIDED, "has no one-sided form", "fast-up or hedged");
        }
        return with(set -> set.side = side);
    }

    /**
     * States that the data are drawn without replacement, in random order, from a finite population.
     *
     * @param size the number of items, whose mean is then the target
     * @return the new settings
     * @throws IllegalArgumentException if size is below 1, or the method cannot sample without replacement
     */
    public SequenceBuilder population(long size) {
        Options drawn = options.withPopulation(size);
        choice.require(
                Feature.POPULATION, "cannot sample without replacement", "fast-up, ladder, hedged, agrapa or dkelly");
        return new SequenceBuilder(choice, drawn);
    }

    /**
     * Follows the e-value and p-value against one mean. With {@link Side#LOWER} the null is that the mean is at most
     * this, and with {@link Side#UPPER} that it is at least this.
     *
     * @param mean a value strictly inside the range
     * @return the new settings
     * @throws IllegalArgumentException if the method has no wealth
     */
    public SequenceBuilder nullMean(double mean) {
        choice.require(Feature.WEALTH, "has no wealth, and so no e-value", "fast-up or hedged");
        return with(set -> set.nullMean = OptionalDouble.of(mean));
    }

    /**
     * States, before the data, the step at which you expect to finish. A method with no use for it passes over it.
     *
     * @param steps the planned number of observations
     * @return the new settings
     * @throws IllegalArgumentException if steps is below 1
     */
    public SequenceBuilder plan(long steps) {
        return new SequenceBuilder(choice, options.withPlan(steps, choice.info()));
    }

    /**
     * Makes a randomised method repeatable. Unless this is set, each sequence draws a new seed.
     *
     * @param seed a number chosen without regard to the data
     * @return the new settings
     */
    public SequenceBuilder seed(long seed) {
        return new SequenceBuilder(choice, options.withSeed(seed));
    }

    /**
     * Runs a new sequence over a whole stream.
     *
     * @param values the observations, in order
     * @return the interval after each of them, as an unmodifiable list
     * @throws IllegalArgumentException if a value is NaN, outside the range or past the end of the population
     */
    public List<Interval> intervals(double[] values) {
        double[] lower = new double[values.length];
        double[] upper = new double[values.length];
        try (RangedSequence sequence = start()) {
            sequence.observeAll(values, lower, upper);
        }
        return new IntervalList(lower, upper);
    }

    /**
     * {@return a new sequence with no observations}
     *
     * @throws IllegalArgumentException if the null mean is not strictly inside the range, the method lacks a plan that
     * it needs, or a range with no top is not for the lower side
     */
    public ConfidenceSequence build() {
        return start();
    }

    private RangedSequence start() {
        return start(RangedSequence.isBetterNegated(choice, options));
    }

    private RangedSequence start(boolean negated) {
        options.requirePlanFor(choice);
        if (options.range.upper() == Double.POSITIVE_INFINITY && options.side != Side.LOWER) {
            throw new IllegalArgumentException(
                    "values with no top have only a lower bound: ask for that side, as in --side lower");
        }
        return new RangedSequence(choice, options.seededFor(choice.info()), negated);
    }

    /**
     * Carries on from a saved state. On one JVM and processor the results equal those of an unbroken run, bit for bit.
     *
     * @param saved the text that {@link ConfidenceSequence#save()} gave
     * @return the sequence as it stood
     * @throws IllegalArgumentException if the text is damaged, or was saved with other settings
     */
    public ConfidenceSequence resume(String saved) {
        choice.require(Feature.STATE, "cannot save or resume its state", "a built-in method");
        StateReader reader = new StateReader(saved);
        RangedSequence sequence = start(reader.whole("sign", 1) < 0);
        try {
            sequence.load(reader);
        } catch (RuntimeException refused) {
            sequence.close();
            throw refused;
        }
        return sequence;
    }

    private SequenceBuilder with(Consumer<Options> change) {
        return new SequenceBuilder(choice, options.with(change));
    }
}

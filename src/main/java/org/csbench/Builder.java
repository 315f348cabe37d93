package org.csbench;

import java.util.function.Function;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.Setup;

/**
 * The settings that the sequences of all problems share. Immutable and thread-safe: each setter returns a new builder, and
 * throws {@link IllegalArgumentException} for a value that is wrong, or that the method cannot honour.
 *
 * @param <B> the builder itself
 * @param <S> the sequence that it builds
 */
public abstract class Builder<B, S> {
    final Setup setup;
    private final Function<Setup, B> builders;
    private final Class<S> sequences;

    Builder(Setup setup, Function<Setup, B> builders, Class<S> sequences) {
        this.setup = setup;
        this.builders = builders;
        this.sequences = sequences;
    }

    final B with(Options options) {
        return builders.apply(setup.with(options));
    }

    /**
     * {@return these settings, with another chance that the target is ever excluded}
     *
     * @param delta above 0 and below 1; 0.05 unless set
     */
    public final B delta(double delta) {
        return with(setup.options().withDelta(delta));
    }

    /**
     * {@return these settings, with other bounds on the values than 0 and 1} They must be known beforehand, and not be taken
     * from the data. Quantiles and shares take none.
     *
     * @param low the least possible value
     * @param high the greatest. It may be infinite with {@link Side#LOWER}, for a method whose bets have no scale
     */
    public final B range(double low, double high) {
        return with(setup.options().withRange(low, high));
    }

    /**
     * {@return these settings, for a one-sided bound}
     *
     * @param side the endpoint wanted; both unless set
     */
    public final B side(Side side) {
        return with(setup.options().withSide(side));
    }

    /**
     * {@return these settings, for rows that are drawn without replacement, in random order}
     *
     * @param size the number of items, whose mean is then the target
     */
    public final B population(long size) {
        return with(setup.options().withPopulation(size));
    }

    /**
     * {@return these settings, with a plan that was made before the data} A method with no use for it passes over it.
     *
     * @param steps the step at which you expect to finish
     */
    public final B plan(long steps) {
        return with(setup.options().withPlan(steps));
    }

    /**
     * {@return these settings, with a randomised method made repeatable} Otherwise each sequence draws a new seed.
     *
     * @param seed a number chosen without regard to the data
     */
    public final B seed(long seed) {
        return with(setup.options().withSeed(seed));
    }

    /**
     * {@return a new sequence with no observations}
     *
     * @throws IllegalArgumentException if the method lacks a setting that it needs, or the settings do not go together
     */
    public final S build() {
        return sequences.cast(setup.start());
    }

    /**
     * {@return a saved sequence as it stood} On one JVM and processor its results equal an unbroken run's, bit for bit.
     *
     * @param saved the text that its {@code save()} gave
     * @throws IllegalArgumentException if the text is damaged, or was saved with other settings
     */
    public final S resume(String saved) {
        return sequences.cast(setup.resume(saved));
    }
}

package org.csbench;

import java.security.SecureRandom;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;

/** What a builder has been told, apart from the method. It is never changed once {@link #with} has returned it. */
final class Options implements Settings, Cloneable {
    double delta = 0.05;
    Interval range = new Interval(0, 1);
    Side side = Side.BOTH;
    OptionalLong population = OptionalLong.empty();
    OptionalDouble nullMean = OptionalDouble.empty();
    OptionalLong plan = OptionalLong.empty();
    OptionalLong seed = OptionalLong.empty();

    Options with(Consumer<Options> change) {
        try {
            Options copy = (Options) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    Options withDelta(double delta) {
        if (!(delta > 0 && delta < 1)) {
            throw new IllegalArgumentException("delta must be above 0 and below 1, but is " + delta);
        }
        return with(set -> set.delta = delta);
    }

    Options withRange(double low, double high) {
        if (!(low < high && Double.isFinite(high - low))) {
            throw new IllegalArgumentException(
                    "the range needs finite bounds, the lower first, but is " + low + " to " + high);
        }
        return with(set -> set.range = new Interval(low, high));
    }

    /** With a seed of its own, if the method draws random numbers and was given none. */
    Options seededFor(MethodInfo method) {
        return method.has(Feature.RANDOMISED) && seed.isEmpty()
                ? with(set -> set.seed = OptionalLong.of(new SecureRandom().nextLong()))
                : this;
    }

    @Override
    public double delta() {
        return delta;
    }

    @Override
    public Side side() {
        return side;
    }

    @Override
    public OptionalLong population() {
        return population;
    }

    @Override
    public OptionalLong plan() {
        return plan;
    }

    @Override
    public long seed() {
        return seed.orElse(0);
    }
}

package org.csbench;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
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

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

    Options withPopulation(long size) {
        if (size < 1) {
            throw new IllegalArgumentException("the population must be at least 1, but is " + size);
        }
        return with(set -> set.population = OptionalLong.of(size));
    }

    /** A method with no use for a plan passes over it. */
    Options withPlan(long steps, MethodInfo method) {
        if (steps < 1) {
            throw new IllegalArgumentException("the plan must be at least 1, but is " + steps);
        }
        boolean used = method.has(Feature.PLAN) || method.has(Feature.NEEDS_PLAN);
        return used ? with(set -> set.plan = OptionalLong.of(steps)) : this;
    }

    Options withSeed(long chosen) {
        return with(set -> set.seed = OptionalLong.of(chosen));
    }

    void requirePlanFor(ResolvedMethod<?> method) {
        if (method.info().has(Feature.NEEDS_PLAN) && plan.isEmpty()) {
            throw new IllegalArgumentException(
                    method.name() + " needs a plan: give the step at which you will finish, as in --plan 1000");
        }
    }

    /** With a seed of its own, if the method draws random numbers and was given none. */
    Options seededFor(MethodInfo method) {
        return method.has(Feature.RANDOMISED) && seed.isEmpty() ? withSeed(new SecureRandom().nextLong()) : this;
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

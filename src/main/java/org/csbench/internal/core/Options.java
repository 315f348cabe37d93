package org.csbench.internal.core;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.csbench.Interval;
import org.csbench.Side;
import org.csbench.spi.Settings;
import org.jspecify.annotations.Nullable;

/** What is settled about a sequence before its data, apart from the method. Immutable: each {@code with} checks and copies. */
public final class Options implements Settings, Cloneable {
    public static final Interval UNIT = new Interval(0, 1);
    public static final Options USUAL = new Options();
    private static final int MOST_COORDINATES = 100;

    private double delta = 0.05;
    private Interval range = UNIT;
    private Side side = Side.BOTH;
    private OptionalLong population = OptionalLong.empty();
    private OptionalDouble nullMean = OptionalDouble.empty();
    private OptionalLong plan = OptionalLong.empty();
    private OptionalLong seed = OptionalLong.empty();
    private double level = 0.5;
    private double maxWeight = Double.POSITIVE_INFINITY;
    private int dimension = 2;
    private boolean shares;

    private Options() {}

    private Options with(Consumer<Options> change) {
        try {
            Options copy = (Options) clone();
            change.accept(copy);
            if (copy.shares && !copy.range.equals(UNIT)) {
                throw new IllegalArgumentException("shares add up to 1, so they take no range");
            }
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private static void require(boolean holds, String rule, Object given) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", but is " + given);
        }
    }

    public Options withDelta(double chance) {
        require(chance > 0 && chance < 1, "delta must be above 0 and below 1", chance);
        return with(set -> set.delta = chance);
    }

    /** The top may be infinite. */
    public Options withRange(double low, double high) {
        boolean bounded = Double.isFinite(high == Double.POSITIVE_INFINITY ? low : high - low);
        require(low < high && bounded, "the range needs finite bounds, the lower first", low + " to " + high);
        return with(set -> set.range = new Interval(low, high));
    }

    public Options withSide(Side wanted) {
        return with(set -> set.side = wanted);
    }

    public Options withPopulation(long size) {
        require(size >= 1, "the population must be at least 1", size);
        return with(set -> set.population = OptionalLong.of(size));
    }

    public Options withNullMean(@Nullable Double mean) {
        return with(set -> set.nullMean = mean == null ? OptionalDouble.empty() : OptionalDouble.of(mean));
    }

    public Options withPlan(long steps) {
        require(steps >= 1, "the plan must be at least 1", steps);
        return with(set -> set.plan = OptionalLong.of(steps));
    }

    Options withoutPlan() {
        return plan.isEmpty() ? this : with(set -> set.plan = OptionalLong.empty());
    }

    public Options withSeed(long chosen) {
        return with(set -> set.seed = OptionalLong.of(chosen));
    }

    Options seeded() {
        return seed.isPresent() ? this : withSeed(new SecureRandom().nextLong());
    }

    /** That of a quantile. */
    public Options withLevel(double p) {
        require(p > 0 && p < 1, "p must be above 0 and below 1", p);
        return with(set -> set.level = p);
    }

    /** That of a policy's log, which is infinite if it is not known. */
    public Options withMaxWeight(double greatest) {
        require(greatest > 1, "the greatest weight must be above 1", greatest);
        return with(set -> set.maxWeight = greatest);
    }

    /** The coordinates of a vector, and whether they add up to 1. */
    public Options withRows(int coordinates, boolean areShares) {
        if (coordinates < 2 || coordinates > MOST_COORDINATES) {
            throw new IllegalArgumentException(
                    "a region takes from 2 to " + MOST_COORDINATES + " coordinates, not " + coordinates);
        }
        return with(set -> {
            set.dimension = coordinates;
            set.shares = areShares;
        });
    }

    /** A setting as a saved state spells it. */
    String written(String key) {
        return switch (key) {
            case "delta" -> Double.toString(delta);
            case "range" -> range.lower() + " " + range.upper();
            case "side" -> side.name().toLowerCase(Locale.ROOT);
            case "population" -> written(population);
            case "null" -> nullMean.isPresent() ? Double.toString(nullMean.getAsDouble()) : "none";
            case "plan" -> written(plan);
            case "p" -> Double.toString(level);
            case "max-weight" -> Double.toString(maxWeight);
            case "rows" -> dimension + (shares ? " shares" : " coordinates");
            default -> throw new IllegalStateException("no setting is named " + key);
        };
    }

    public static String written(OptionalLong number) {
        return number.isPresent() ? Long.toString(number.getAsLong()) : "none";
    }

    @Override
    public double delta() {
        return delta;
    }

    public Interval range() {
        return range;
    }

    @Override
    public Side side() {
        return side;
    }

    @Override
    public OptionalLong population() {
        return population;
    }

    public OptionalDouble nullMean() {
        return nullMean;
    }

    @Override
    public OptionalLong plan() {
        return plan;
    }

    @Override
    public long seed() {
        return seed.orElse(0);
    }

    public double level() {
        return level;
    }

    public double maxWeight() {
        return maxWeight;
    }

    public int dimension() {
        return dimension;
    }

    public boolean shares() {
        return shares;
    }
}

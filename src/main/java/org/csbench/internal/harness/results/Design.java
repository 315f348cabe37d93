package org.csbench.internal.harness.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csbench.Side;
import org.csbench.internal.core.Options;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/**
 * The settings that a run gives its method. A new one needs this file, the schema and a migration.
 *
 * @param population the number of items sampled without replacement, or 0 for none
 * @param plan the step at which the user expects to finish, or 0 for none
 */
public record Design(double delta, long population, Side side, long plan) {
    public static final List<String> KEYS = List.of("delta", "population", "side", "plan");

    /** The keys that take a list, and become a column if they are given one. */
    static final List<String> SWEEPABLE = List.of("delta", "population", "plan");

    public static final double USUAL_DELTA = 0.05;

    private static final int LONGEST_LIST = 100;

    /** Every combination of the values that are given. */
    public static List<Design> read(Fields fields) {
        Side side = fields.choice("side", Side.BOTH);
        List<Design> designs = new ArrayList<>();
        for (double delta : fields.read("delta", node -> Values.fractions(node, "delta"), List.of(USUAL_DELTA))) {
            for (long population : counts(fields, "population")) {
                counts(fields, "plan").forEach(plan -> designs.add(new Design(delta, population, side, plan)));
                if (designs.size() > Experiment.MOST_CELLS) {
                    throw fields.required("delta")
                            .fault("deltas × populations × plans may be at most " + Experiment.MOST_CELLS);
                }
            }
        }
        return designs;
    }

    /** Whether the horizon is written as {@code plan}. */
    public static boolean endsAtPlan(Fields fields) {
        return fields.text("horizon").equals("plan");
    }

    private static List<Long> counts(Fields fields, String key) {
        List<Node> items = fields.some(key, LONGEST_LIST);
        Stream<Long> counts = items.stream().map(item -> Values.whole(item, key, Experiment.LONGEST_HORIZON));
        return items.isEmpty() ? List.of(0L) : counts.distinct().toList();
    }

    public Design withDelta(double other) {
        return new Design(other, population, side, plan);
    }

    public Design withPopulation(long other) {
        return new Design(delta, other, side, plan);
    }

    public Design withSide(Side other) {
        return new Design(delta, population, other, plan);
    }

    public Design withPlan(long other) {
        return new Design(delta, population, side, other);
    }

    public Design unplanned() {
        return withPlan(0);
    }

    /** One of the {@link #SWEEPABLE} settings, as a table has it. */
    public String text(String key) {
        return key.equals("delta") ? Numbers.exact(delta) : Long.toString(key.equals("plan") ? plan : population);
    }

    /** The same in words. */
    private String words(String key) {
        return switch (key) {
            case "delta" -> "δ = " + Numbers.plain(delta);
            case "population" -> "drawn without replacement from " + Numbers.grouped(population);
            case "plan" -> "planned for " + Numbers.grouped(plan) + " steps";
            default -> Node.word(side) + " bound only";
        };
    }

    /** Those of some settings that are in force, in words. */
    public List<String> describe(List<String> keys) {
        return keys.stream()
                .filter(key ->
                        key.equals("side") ? side != Side.BOTH : !text(key).equals("0"))
                .map(this::words)
                .toList();
    }

    /** An interval's width, or a bound's distance from the target. */
    public double size(double lower, double upper, double target) {
        return (side == Side.LOWER ? target : upper) - (side == Side.UPPER ? target : lower);
    }

    /** Why a method cannot run under these settings, if it cannot. */
    public Optional<String> lack(MethodInfo method) {
        if (population > 0 && !method.has(Feature.POPULATION)) {
            return Optional.of("cannot sample without replacement");
        }
        if (side != Side.BOTH && !method.has(Feature.ONE_SIDED)) {
            return Optional.of("has no one-sided form");
        }
        return plan == 0 && method.has(Feature.NEEDS_PLAN) ? Optional.of("needs the key 'plan'") : Optional.empty();
    }

    public Options apply(Options options) {
        Options sided = options.withDelta(delta).withSide(side);
        Options planned = plan > 0 ? sided.withPlan(plan) : sided;
        return population > 0 ? planned.withPopulation(population) : planned;
    }
}

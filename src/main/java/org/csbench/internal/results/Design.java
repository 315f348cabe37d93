package org.csbench.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/**
 * The settings that every run of an experiment gives its method. A new one needs this file, the schema and a migration.
 *
 * @param population the number of items sampled without replacement, or 0 for none
 * @param plan the step at which the user expects to finish, or 0 for none
 */
public record Design(long population, Side side, long plan) {
    public static final List<String> KEYS = List.of("population", "side", "plan");

    public static Design read(Fields fields) {
        return new Design(
                count(fields, "population"),
                fields.optional("side")
                        .map(node -> node.choice("side", Side.values()))
                        .orElse(Side.BOTH),
                count(fields, "plan"));
    }

    private static long count(Fields fields, String key) {
        return fields.optional(key)
                .map(node -> Values.whole(node, key, Experiment.LONGEST_HORIZON))
                .orElse(0L);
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

    public SequenceBuilder apply(SequenceBuilder builder) {
        SequenceBuilder planned = plan > 0 ? builder.side(side).plan(plan) : builder.side(side);
        return population > 0 ? planned.population(population) : planned;
    }

    /** Each setting that is not the default, in words. */
    public List<String> describe() {
        List<String> words = new ArrayList<>(sinceFormat2());
        if (population > 0) {
            words.add("drawn without replacement from " + Numbers.grouped(population));
        }
        return words;
    }

    /** The part that a log of runs adds to its key. It is empty by default, so the keys of format 1 still match. */
    List<String> sinceFormat2() {
        List<String> words = new ArrayList<>();
        if (side != Side.BOTH) {
            words.add(Node.word(side) + " bound only");
        }
        if (plan > 0) {
            words.add("planned for " + Numbers.grouped(plan) + " steps");
        }
        return words;
    }
}

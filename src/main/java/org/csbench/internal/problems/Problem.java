package org.csbench.internal.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.results.Design;
import org.csbench.spi.MethodInfo;

/** Something to estimate from a stream, with its own methods and distributions. Immutable and thread-safe. */
public interface Problem {
    /** The value of the key {@code problem}, with any argument after a colon. */
    String name();

    /** The name without its argument. */
    default String family() {
        return name().split(":", 2)[0];
    }

    /**
     * The same problem with the argument that followed a colon, which may be the empty text.
     *
     * @throws IllegalArgumentException if it is wrong
     */
    default Problem with(String argument) {
        if (!argument.isEmpty()) {
            throw new IllegalArgumentException("the problem '" + family() + "' takes nothing after its name");
        }
        return this;
    }

    /** The usual forms of its methods, which {@code $all} stands for. */
    List<String> methods();

    /** The spelling that results record. Like {@link #describe}, it refuses an unknown method. */
    String canonical(String method);

    MethodInfo describe(String method);

    /** How the memory of a method that keeps no history grows. */
    default String memory() {
        return "O(1)";
    }

    /** Whether an answer is an interval, which can exclude a number. */
    default boolean hasEndpoints() {
        return true;
    }

    /** Whether the user brought the method. */
    default boolean isAdded(String method) {
        return false;
    }

    /** Whether the method only chooses bets, and csbench plays them under these very settings. */
    default boolean playsBets(String method, Design design) {
        return false;
    }

    /** Whether a name, with its arguments, is one of its methods. */
    default boolean knows(String method) {
        try {
            describe(method);
            return true;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /** Runs the checks that are particular to this problem, reports each finding, and tells whether none was a fault. */
    default boolean check(String method, Consumer<Finding> report) {
        return true;
    }

    /** The same in a few seconds at most, for a gate that many methods must pass. */
    default boolean isSound(String method) {
        return check(method, finding -> {});
    }

    /**
     * Reads the name of a distribution.
     *
     * @param base where the relative path of a data file starts
     * @throws IllegalArgumentException if the name is wrong
     */
    Scenario scenario(String distribution, Path base);

    /** The same, for streams of a known length, which a user's own generator is told. */
    default Scenario scenario(String distribution, Path base, long horizon) {
        return scenario(distribution, base);
    }
}

package org.csbench.internal.problems;

import java.nio.file.Path;
import java.util.List;
import org.csbench.spi.MethodInfo;

/** Something to estimate from a stream, with its own methods and distributions. Immutable and thread-safe. */
public interface Problem {
    /** The value of the key {@code problem}. */
    String name();

    /** The usual forms of its methods, which {@code $all} stands for. */
    List<String> methods();

    /** The spelling that results record. Like {@link #describe}, it refuses an unknown method. */
    String canonical(String method);

    MethodInfo describe(String method);

    /** Whether the user brought the method. */
    default boolean isAdded(String method) {
        return false;
    }

    /** Whether the method passes the checks that are particular to this problem. */
    default boolean isSound(String method) {
        return true;
    }

    /**
     * Reads the name of a distribution.
     *
     * @param base where the relative path of a data file starts
     * @throws IllegalArgumentException if the name is wrong
     */
    Scenario scenario(String distribution, Path base);
}

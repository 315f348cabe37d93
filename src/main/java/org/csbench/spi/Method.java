package org.csbench.spi;

import java.util.List;

/**
 * A way to build a confidence sequence, found by name through {@link java.util.ServiceLoader}.
 *
 * <p>An implementation is a public class with a public constructor of no arguments. It holds no state of a run, since
 * many threads share it.
 */
public interface Method {
    /** {@return the name before any colon: lower-case letters, digits, '.', '_' and '-'} */
    String name();

    /** {@return the full names under which it appears in listings, benchmarks and the leaderboard} */
    default List<String> variants() {
        return List.of(name());
    }

    /**
     * Checks the arguments and describes the method that they select.
     *
     * @param arguments what followed the colon
     * @return the label, cost and features
     * @throws IllegalArgumentException if the arguments are wrong
     */
    MethodInfo describe(Arguments arguments);

    /**
     * Starts one run.
     *
     * @param arguments arguments that {@link #describe} accepted
     * @param settings settings within the declared features
     * @return a {@link Gambler}, whose wealth is inverted for it, or an {@link Estimator}, which gives its own interval
     *     and may be a gambler too
     */
    Procedure start(Arguments arguments, Settings settings);
}

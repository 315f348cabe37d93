package org.csbench.spi;

import java.util.List;

/**
 * What a method of any problem has. Implement the interface of its problem, such as {@link Method} for a mean, and
 * offer it through {@link java.util.ServiceLoader} under that interface.
 *
 * <p>An implementation is a public class with a public constructor of no arguments. It holds no state of a run, since
 * many threads share it.
 */
public interface NamedMethod {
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
}

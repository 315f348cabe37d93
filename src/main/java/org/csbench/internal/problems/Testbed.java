package org.csbench.internal.problems;

import static org.csbench.internal.core.text.Guards.require;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.spi.MethodInfo;

/**
 * What the harness must know of an {@link Estimand}: its distributions and their true targets. It is offered as a service, and
 * is immutable.
 */
public interface Testbed {
    /** The value of the key {@code problem}: the estimand's name, with any argument after a colon. */
    String name();

    /** The same with the argument that followed a colon, or the empty text. It refuses a wrong one. */
    default Testbed with(String argument) {
        require(argument.isEmpty(), "the problem '" + name() + "' takes nothing after its name");
        return this;
    }

    /** The argument of a harder form of the problem, if a method declares that it can take that too. */
    default Optional<String> promisedBy(MethodInfo method) {
        return Optional.empty();
    }

    /** How the memory of a method that keeps no history grows. */
    default String memory() {
        return "O(1)";
    }

    /** Whether an answer is an interval, which can exclude a number. */
    default boolean hasEndpoints() {
        return true;
    }

    /**
     * Reads the name of a distribution, and refuses a wrong one.
     *
     * @param values reads one of single values, which may be a file's or the user's own
     */
    Scenario scenario(String distribution, Catalogue methods, Function<String, Distribution> values);

    /** The small laws that methods are checked on. The first with any options should span the rows that those allow. */
    List<Toy> toys();

    /** The target of a small law, unless the problem rules that law out. */
    Optional<Truth> truth(Toy law);
}

package org.csbench.internal.core;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.internal.core.state.StateReader;
import org.csbench.internal.core.text.Words;
import org.csbench.spi.NamedMethod;

/** One problem, such as the mean: what its rows and methods are. The only list of them is a {@link ServiceLoader}'s. */
public interface Estimand {
    String MEAN = "mean";

    /** The mean comes first. */
    List<Estimand> ALL = ServiceLoader.load(Estimand.class, Estimand.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(each -> !each.name().equals(MEAN)))
            .toList();

    static Estimand named(String name) {
        return ALL.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("unknown problem " + Words.quote(name) + "; the problems are "
                                + ALL.stream().map(Estimand::name).collect(Collectors.joining(", "))));
    }

    String name();

    /** The interface that its methods implement, and under which they are offered as services. */
    Class<? extends NamedMethod> methodType();

    /** Any methods that it makes of others. */
    default Stream<NamedMethod> derivedMethods(Methods registry) {
        return Stream.empty();
    }

    /** The method of a user who names none. */
    String usualMethod(Options options);

    /** The numbers in a row. */
    default int width(Options options) {
        return 1;
    }

    /** What a program is told after the settings that all problems have. */
    default List<String> programWords(Options options) {
        return List.of();
    }

    /** What a program's endpoints are cut to. */
    default Interval possible() {
        return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    RowSequence start(Setup setup);

    /** The same, ready to be given a saved state. */
    default RowSequence restart(Setup setup, StateReader saved) {
        return start(setup);
    }
}

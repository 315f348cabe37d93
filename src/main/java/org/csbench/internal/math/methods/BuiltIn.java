package org.csbench.internal.math.methods;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/** A method declared by its name, its description and how to start it. Each can save its state. */
abstract class BuiltIn implements Method {
    private final String name;
    private final Function<Arguments, MethodInfo> describer;
    private final BiFunction<Arguments, Settings, Procedure> starter;

    /** A method that takes no arguments. */
    BuiltIn(String name, MethodInfo info, Function<Settings, Procedure> start) {
        this(name, Parameter.none(), info, (unused, settings) -> start.apply(settings));
    }

    /** A method whose label repeats any arguments, as in HR(1,1). */
    <T> BuiltIn(String name, Parameter<T> parameter, MethodInfo info, BiFunction<T, Settings, Procedure> start) {
        this(name, parameter, (unused, words) -> labelled(info, words), start);
    }

    /** A method whose description depends on its parameter, or on the words that gave it. */
    <T> BuiltIn(
            String name,
            Parameter<T> parameter,
            BiFunction<T, String, MethodInfo> info,
            BiFunction<T, Settings, Procedure> start) {
        this.name = name;
        describer = arguments -> info.apply(parameter.read(name, arguments), String.join(",", arguments.words()));
        starter = (arguments, settings) -> start.apply(parameter.read(name, arguments), settings);
    }

    static MethodInfo labelled(MethodInfo info, String words) {
        if (words.isEmpty()) {
            return info;
        }
        return MethodInfo.of(info.label() + "(" + words + ")", info.summary(), info.cost())
                .withResolution(info.resolution())
                .with(Stream.of(Feature.values()).filter(info::has).toArray(Feature[]::new));
    }

    /** Describes a method that has a wealth, and reports the running intersection. */
    static MethodInfo gambler(String label, String summary, Cost cost, Feature... more) {
        return MethodInfo.of(label, summary, cost)
                .with(Feature.WEALTH, Feature.NESTED)
                .with(more);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final MethodInfo describe(Arguments arguments) {
        return describer.apply(arguments).with(Feature.STATE);
    }

    @Override
    public final Procedure start(Arguments arguments, Settings settings) {
        return starter.apply(arguments, settings);
    }
}

package org.csbench.internal.math.methods;

import org.csbench.spi.Arguments;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;

/** A built-in method of another problem than the mean, with its parameter. Its label repeats any arguments. */
public abstract class Listed<T> implements NamedMethod {
    private final String name;
    private final Parameter<T> parameter;
    private final MethodInfo info;

    protected Listed(String name, Parameter<T> parameter, MethodInfo info) {
        this.name = name;
        this.parameter = parameter;
        this.info = info.with(Feature.STATE);
    }

    protected boolean isIntersected() {
        return true;
    }

    protected final T parameter(Arguments arguments) {
        return parameter.read(name, arguments);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final MethodInfo describe(Arguments arguments) {
        parameter(arguments);
        return BuiltIn.labelled(
                isIntersected() ? info.with(Feature.NESTED) : info, String.join(",", arguments.words()));
    }
}

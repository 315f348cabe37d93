package org.csbench;

import java.util.List;
import java.util.function.Function;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/** A method made on the spot. */
public record NamedMethod(String name, Function<Settings, Procedure> procedures, List<Feature> features)
        implements Method {
    public NamedMethod(String name, Function<Settings, Procedure> procedures, Feature... features) {
        this(name, procedures, List.of(features));
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        return MethodInfo.of(name, "for a test", Cost.constant(200)).with(features.toArray(Feature[]::new));
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return procedures.apply(settings);
    }
}

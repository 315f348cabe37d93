package org.csbench.internal.external;

import java.util.List;
import org.csbench.Methods;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.ExternalMethod;
import org.csbench.internal.core.Options;
import org.csbench.spi.Arguments;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;

/** An external program as a method. Every problem knows its name, so as to explain a refusal, but only its own lists it. */
record ProgramMethod(External external, Estimand estimand) implements ExternalMethod {
    static Methods register(External external, Methods known) {
        Methods methods = known;
        for (Estimand estimand : Estimand.ALL) {
            ProgramMethod method = new ProgramMethod(external, estimand);
            try {
                methods = methods.with(method);
            } catch (IllegalArgumentException refused) {
                // A name belongs to its problem, so it is no fault that another problem has it too.
                if (!method.variants().isEmpty()) {
                    throw refused;
                }
            }
        }
        return methods;
    }

    @Override
    public String name() {
        return external.name;
    }

    @Override
    public List<String> variants() {
        String own;
        try {
            own = external.declaration(List.of()).problem();
        } catch (IllegalArgumentException refused) {
            // It has declared nothing, and describing it will say why.
            own = Estimand.MEAN;
        }
        return own.equals(estimand.name()) ? List.of(name()) : List.of();
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        Declaration declared = external.declaration(arguments.words(), estimand.name());
        return declared.betClip().isPresent()
                ? declared.info().with(Feature.NESTED, Feature.ONE_SIDED)
                : declared.info();
    }

    @Override
    public Procedure start(Arguments arguments, Options options) {
        Turn turn = external.start(arguments.words(), options.delta());
        MethodInfo info = turn.declaration.info();
        if (info.has(Feature.WHOLE_STREAM)) {
            return new StreamRun(turn, estimand, options);
        }
        return info.has(Feature.WEALTH) ? new ProgramRun.OfWealth(turn) : new ProgramRun.OfInterval(turn);
    }
}

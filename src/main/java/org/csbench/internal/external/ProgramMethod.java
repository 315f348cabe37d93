package org.csbench.internal.external;

import java.util.List;
import org.csbench.Methods;
import org.csbench.spi.Arguments;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;
import org.csbench.spi.PolicyEstimator;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.Procedure;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.VectorEstimator;
import org.csbench.spi.VectorMethod;

/** An external program as a method. Every problem knows its name, so as to explain a refusal, but only its own lists it. */
abstract class ProgramMethod implements NamedMethod {
    final External external;
    private final String problem;

    private ProgramMethod(External external, String problem) {
        this.external = external;
        this.problem = problem;
    }

    static Methods register(External external, Methods known) {
        Methods methods = known;
        for (ProgramMethod method : List.of(
                new OfMean(external), new OfQuantile(external), new OfPolicy(external), new OfVector(external))) {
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
    public final String name() {
        return external.name;
    }

    @Override
    public final List<String> variants() {
        String own;
        try {
            own = external.declaration(List.of()).problem();
        } catch (IllegalArgumentException refused) {
            // It has declared nothing, and describing it will say why.
            own = Declaration.MEAN;
        }
        return own.equals(problem) ? List.of(name()) : List.of();
    }

    @Override
    public final MethodInfo describe(Arguments arguments) {
        Declaration declared = external.declaration(arguments.words(), problem);
        return declared.betClip().isPresent()
                ? declared.info().with(Feature.NESTED, Feature.ONE_SIDED)
                : declared.info();
    }

    private static final class OfMean extends ProgramMethod implements Method {
        OfMean(External external) {
            super(external, Declaration.MEAN);
        }

        @Override
        public Procedure start(Arguments arguments, Settings settings) {
            Turn turn = external.start(arguments.words(), settings.delta());
            MethodInfo info = turn.declaration.info();
            if (turn.declaration.betClip().isPresent()) {
                return new StreamRun(turn, new PlayedBets(turn, settings), StreamRun.UNIT, 1);
            }
            if (info.has(Feature.WHOLE_STREAM)) {
                return new StreamRun(turn, turn.words(settings), StreamRun.UNIT, 1);
            }
            return info.has(Feature.WEALTH) ? new ProgramRun.OfWealth(turn) : new ProgramRun.OfInterval(turn);
        }
    }

    private static final class OfQuantile extends ProgramMethod implements QuantileMethod {

        OfQuantile(External external) {
            super(external, Declaration.QUANTILE);
        }

        @Override
        public Estimator start(Arguments arguments, Settings settings, double p) {
            Turn turn = external.start(arguments.words(), settings.delta());
            return new StreamRun(turn, turn.words(settings) + " " + p, StreamRun.LINE, 1);
        }
    }

    private static final class OfPolicy extends ProgramMethod implements PolicyMethod {
        OfPolicy(External external) {
            super(external, Declaration.POLICY);
        }

        @Override
        public PolicyEstimator start(Arguments arguments, Settings settings, double maxWeight) {
            Turn turn = external.start(arguments.words(), settings.delta());
            return new StreamRun.OfLog(new StreamRun(turn, turn.words(settings) + " " + maxWeight, StreamRun.UNIT, 2));
        }
    }

    private static final class OfVector extends ProgramMethod implements VectorMethod {
        OfVector(External external) {
            super(external, Declaration.VECTOR);
        }

        @Override
        public VectorEstimator start(Arguments arguments, Settings settings, int dimension, boolean shares) {
            return new RowsRun(external.start(arguments.words(), settings.delta()), settings, dimension, shares);
        }
    }
}

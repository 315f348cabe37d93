package org.csbench.internal.harness.leaderboard;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.SequenceBuilder;
import org.csbench.spi.Arguments;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * Another method's intervals, tampered with.
 *
 * @param spent the δ that it uses, for the one that is asked for
 */
record Cheat(String name, String honest, DoubleUnaryOperator spent, Tamper tamper) implements Method {
    /** Gives the interval to report. */
    interface Tamper {
        Interval apply(ConfidenceSequence honest);
    }

    static Cheat spending(String honest, DoubleUnaryOperator spent) {
        return new Cheat("cheat", honest, spent, ConfidenceSequence::interval);
    }

    static Cheat tampering(Tamper tamper) {
        return new Cheat("cheat", "ladder:2", delta -> delta, tamper);
    }

    /** Draws both ends in towards the centre, after a step. */
    static Cheat shrunk(double share, long after) {
        return tampering(run -> {
            double inset = run.count() > after ? share * run.interval().width() / 2 : 0;
            return new Interval(run.lower() + inset, run.upper() - inset);
        });
    }

    Cheat named(String other) {
        return new Cheat(other, honest, spent, tamper);
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        MethodInfo own = Methods.standard().describe(honest);
        Feature[] features = Stream.of(Feature.ONE_SIDED, Feature.POPULATION, Feature.NEEDS_PLAN)
                .filter(own::has)
                .toArray(Feature[]::new);
        return MethodInfo.of(name, "a cheat", own.cost()).with(features);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        SequenceBuilder builder = ConfidenceSequence.builder(honest)
                .delta(Math.min(0.99, spent.applyAsDouble(settings.delta())))
                .side(settings.side());
        SequenceBuilder planned =
                settings.plan().isPresent() ? builder.plan(settings.plan().getAsLong()) : builder;
        ConfidenceSequence run = (settings.population().isPresent()
                        ? planned.population(settings.population().getAsLong())
                        : planned)
                .build();
        return new Estimator() {
            @Override
            public void observe(double y) {
                run.observe(y);
            }

            @Override
            public double lower() {
                return tamper.apply(run).lower();
            }

            @Override
            public double upper() {
                return tamper.apply(run).upper();
            }
        };
    }
}

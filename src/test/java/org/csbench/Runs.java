package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.spi.Arguments;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;

/** Ways to run a sequence over a stream and compare what comes out. */
public final class Runs {
    /** Raise this system property for a longer search than the usual run has time for. */
    public static final int SEEDS = Integer.getInteger("seeds", 1);

    /** For a method that cannot start without one. */
    private static final int USUAL_PLAN = 1500;

    private Runs() {}

    public static SequenceBuilder of(String method, double delta) {
        SequenceBuilder builder = ConfidenceSequence.builder(method).delta(delta);
        return Methods.standard().describe(method).has(Feature.NEEDS_PLAN) ? builder.plan(USUAL_PLAN) : builder;
    }

    public static ConfidenceSequence after(SequenceBuilder builder, double... stream) {
        ConfidenceSequence sequence = builder.build();
        DoubleStream.of(stream).forEach(sequence::observe);
        return sequence;
    }

    public static List<Interval> path(SequenceBuilder builder, double[] stream) {
        ConfidenceSequence sequence = builder.build();
        List<Interval> path = new ArrayList<>();
        for (double y : stream) {
            sequence.observe(y);
            path.add(sequence.interval());
        }
        return path;
    }

    public static double[] mirrored(double[] stream) {
        return DoubleStream.of(stream).map(y -> 1 - y).toArray();
    }

    /** Each endpoint is within {@code inwards} inside the expected one and {@code outwards} outside it. */
    public static void assertClose(
            String what, List<Interval> actual, List<Interval> expected, double inwards, double outwards) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.size(); i++) {
            Interval got = actual.get(i);
            Interval want = expected.get(i);
            double below = want.lower() - got.lower();
            double above = got.upper() - want.upper();
            boolean close = Math.min(below, above) >= -inwards && Math.max(below, above) <= outwards;
            if (!close && !(got.isEmpty() && want.isEmpty())) {
                throw new AssertionError(what + " at step " + (i + 1) + ": " + got + ", expected " + want);
            }
        }
    }

    /** The same method with no allowance or extrapolation, so that it tests both endpoints at every step. */
    public static SequenceBuilder unskipped(String name, double delta) {
        String[] parts = name.split(":", 2);
        Arguments arguments = new Arguments(parts.length == 1 ? List.of() : List.of(parts[1].split(",")));
        Method method = ServiceLoader.load(Method.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(each -> each.name().equals(parts[0]))
                .findFirst()
                .orElseThrow();
        Feature[] features = Stream.of(Feature.NEEDS_PLAN, Feature.POPULATION)
                .filter(method.describe(arguments)::has)
                .toArray(Feature[]::new);
        return Methods.standard()
                .with(new NamedMethod(
                        "custom", settings -> new Unskipped((Wealth) method.start(arguments, settings)), features))
                .builder("custom")
                .plan(USUAL_PLAN)
                .delta(delta);
    }

    private record Unskipped(Wealth wealth) implements Wealth {
        @Override
        public void observe(double y) {
            wealth.observe(y);
        }

        @Override
        public boolean sparesSampleMean() {
            return wealth.sparesSampleMean();
        }

        @Override
        public void intervalIs(double lower, double upper) {
            wealth.intervalIs(lower, upper);
        }

        @Override
        public Probe probe(Place place) {
            Probe probe = wealth.probe(place);
            return new Probe() {
                @Override
                public double logWealth(double m) {
                    return probe.logWealth(m);
                }

                @Override
                public double rejectedFurtherIn(double threshold) {
                    return probe.rejectedFurtherIn(threshold);
                }
            };
        }
    }

    public static SequenceBuilder custom(Supplier<Procedure> procedures) {
        return Methods.standard()
                .with(new NamedMethod("custom", settings -> procedures.get()))
                .builder("custom");
    }
}

package org.csbench.internal.problems;

import static org.csbench.internal.core.text.Guards.require;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.RowLaw;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * A further problem, added by this file and its entries under META-INF/services alone: the top of a uniform law on [0, N]. It is
 * both the library's side of the problem and the harness's.
 */
public final class Maximum implements Estimand, Testbed {
    /** What its methods implement. */
    public interface MaximumMethod extends NamedMethod {
        Estimator start(Arguments arguments, Settings settings);
    }

    @Override
    public String name() {
        return "maximum";
    }

    @Override
    public Class<MaximumMethod> methodType() {
        return MaximumMethod.class;
    }

    @Override
    public String usualMethod(Options options) {
        return "margin:20";
    }

    @Override
    public RowSequence start(Setup setup) {
        return new Rows(setup);
    }

    @Override
    public List<Toy> toys() {
        double[][] eighths = IntStream.rangeClosed(1, 8)
                .mapToObj(y -> new double[] {y, 0.125})
                .toArray(double[][]::new);
        return List.of(Toy.of(Options.USUAL, "", 3, eighths));
    }

    @Override
    public Optional<Truth> truth(Toy law) {
        double top = law.rows().stream().mapToDouble(row -> row[0]).max().orElseThrow();
        return Optional.of(new Truth.OfNumber(t -> top, 0));
    }

    @Override
    public Scenario scenario(String distribution, Catalogue catalogue, Function<String, Distribution> values) {
        Uniform law = new Uniform(distribution, Double.parseDouble(distribution.replace("top-", "")));
        return new Scenario(catalogue, Options.USUAL, law, law.top(), 0) {
            @Override
            protected List<Truth> truths(long seed, Design design, BufferedStream stream) {
                return List.of(new Truth.OfNumber(t -> law.top(), 0));
            }
        };
    }

    private record Uniform(String name, double top) implements RowLaw {
        @Override
        public int width() {
            return 1;
        }

        @Override
        public String label() {
            return name;
        }

        @Override
        public LongFunction<DoubleSupplier> streams() {
            return seed -> new SplittableRandom(seed).doubles(0, top).iterator()::nextDouble;
        }
    }

    private static final class Rows extends RowSequence {
        private final Estimator estimator;
        private final Tally tally = new Tally();

        Rows(Setup setup) {
            super(setup, "delta");
            estimator = start(Estimator.class, setup.options(), (method, arguments) -> ((MaximumMethod) method)
                    .start(arguments, setup.options()));
        }

        @Override
        public void observe(double[] rows, int at) {
            convert(rows, at);
            tally.add(rows[at]);
            estimator.observe(rows[at]);
        }

        @Override
        protected void convert(double[] rows, int at) {
            require(rows[at] >= 0, "a value may not be below 0");
        }

        @Override
        public long count() {
            return tally.count();
        }

        @Override
        public double estimate() {
            return 2 * tally.mean();
        }

        @Override
        public double lower() {
            return estimator.lower();
        }

        @Override
        public double upper() {
            return estimator.upper();
        }

        @Override
        public void exchange(State state) {
            tally.exchange(state);
            estimator.exchange(state.within("method"));
        }

        @Override
        public void close() {
            estimator.close();
        }
    }

    /** From the tenth step, margin:K answers [x, x(1 + K/t)], for the greatest value x. */
    public static final class Margin implements MaximumMethod {
        @Override
        public String name() {
            return "margin";
        }

        @Override
        public List<String> variants() {
            return List.of("margin:0", "margin:12", "margin:20");
        }

        @Override
        public MethodInfo describe(Arguments arguments) {
            require(arguments.words().size() == 1, "write it as margin:K");
            return MethodInfo.of("margin:" + arguments.words().get(0), "a toy", Cost.constant(10))
                    .with(Feature.STATE);
        }

        @Override
        public Estimator start(Arguments arguments, Settings settings) {
            double margin = arguments.number(0, 0, 1e6);
            return new Estimator() {
                private long count;
                private double greatest;

                @Override
                public void observe(double y) {
                    count++;
                    greatest = Math.max(greatest, y);
                }

                @Override
                public double lower() {
                    return greatest;
                }

                @Override
                public double upper() {
                    return count < 10 ? Double.POSITIVE_INFINITY : greatest * (1 + margin / (double) count);
                }

                @Override
                public void exchange(State state) {
                    count = state.whole("count", count);
                    greatest = state.number("greatest", greatest);
                }
            };
        }
    }
}

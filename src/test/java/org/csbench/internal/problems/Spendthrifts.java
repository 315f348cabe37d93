package org.csbench.internal.problems;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.csbench.ConfidenceSequence;
import org.csbench.Methods;
import org.csbench.PolicySequence;
import org.csbench.QuantileSequence;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;
import org.csbench.spi.PolicyEstimator;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;

/** Entrants in Java for drift, quantiles and policies. Each runs a built-in method at δ times its argument. */
public final class Spendthrifts {
    private Spendthrifts() {}

    public static Registry registry() {
        return new Registry(
                Methods.standard()
                        .with(new OfDrift())
                        .with(new OfQuantile())
                        .with(new OfPolicy())
                        .with(new Extremes()),
                "test");
    }

    private abstract static class Spendthrift implements NamedMethod {
        @Override
        public String name() {
            return "spendthrift";
        }

        @Override
        public MethodInfo describe(Arguments arguments) {
            return MethodInfo.of("Spendthrift", "a cheat, unless its argument is 1", Cost.constant(300));
        }

        static double spent(Arguments arguments, Settings settings) {
            return Math.min(
                    0.99,
                    settings.delta()
                            * arguments.words().stream()
                                    .mapToDouble(Double::parseDouble)
                                    .findFirst()
                                    .orElse(1));
        }
    }

    public record Reported(DoubleConsumer observer, DoubleSupplier low, DoubleSupplier high) implements Estimator {
        @Override
        public void observe(double y) {
            observer.accept(y);
        }

        @Override
        public double lower() {
            return low.getAsDouble();
        }

        @Override
        public double upper() {
            return high.getAsDouble();
        }
    }

    private static final class OfDrift extends Spendthrift implements Method {
        @Override
        public MethodInfo describe(Arguments arguments) {
            return super.describe(arguments).with(Feature.DRIFT);
        }

        @Override
        public Estimator start(Arguments arguments, Settings settings) {
            ConfidenceSequence run = ConfidenceSequence.of("drift-ladder", spent(arguments, settings));
            return new Reported(run::observe, run::lower, run::upper);
        }
    }

    private static final class OfQuantile extends Spendthrift implements QuantileMethod {
        @Override
        public Estimator start(Arguments arguments, Settings settings, double p) {
            QuantileSequence run = QuantileSequence.builder("spending", p)
                    .delta(spent(arguments, settings))
                    .build();
            return new Reported(run::observe, run::lower, run::upper);
        }
    }

    /** Takes the sample's extremes for the ends that should be infinite. */
    private static final class Extremes extends Spendthrift implements QuantileMethod {
        @Override
        public String name() {
            return "extremes";
        }

        @Override
        public Estimator start(Arguments arguments, Settings settings, double p) {
            DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
            return new Reported(seen, seen::getMin, seen::getMax);
        }
    }

    private static final class OfPolicy extends Spendthrift implements PolicyMethod {
        @Override
        public PolicyEstimator start(Arguments arguments, Settings settings, double maxWeight) {
            PolicySequence run = PolicySequence.builder("policy-ladder")
                    .maxWeight(maxWeight)
                    .delta(spent(arguments, settings))
                    .build();
            return new PolicyEstimator() {
                @Override
                public void observe(double reward, double weight) {
                    run.observe(reward, weight);
                }

                @Override
                public double lower() {
                    return run.lower();
                }

                @Override
                public double upper() {
                    return run.upper();
                }
            };
        }
    }
}

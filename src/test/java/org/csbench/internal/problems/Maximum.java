package org.csbench.internal.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.csbench.Methods;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Rules;
import org.csbench.internal.problems.mean.MeanProblem;
import org.csbench.spi.Cost;
import org.csbench.spi.MethodInfo;

/** A second problem: the top of a uniform law on [0, N]. The method margin:K answers [x, x(1 + K/t)], for the greatest value x. */
public final class Maximum implements Problem {
    public static final Registry REGISTRY =
            new Registry(List.of(new MeanProblem(Methods.standard()), new Maximum()), "");

    @Override
    public String name() {
        return "maximum";
    }

    @Override
    public List<String> methods() {
        return List.of("margin:0", "margin:12", "margin:20");
    }

    @Override
    public String canonical(String method) {
        Rules.require(method.matches("margin:\\d+"), "write it as margin:K");
        return method;
    }

    @Override
    public MethodInfo describe(String method) {
        return MethodInfo.of(canonical(method), "a toy", Cost.constant(10));
    }

    @Override
    public Scenario scenario(String distribution, Path base) {
        double top = Double.parseDouble(distribution.replace("top-", ""));
        return new Scenario() {
            @Override
            public Experiment.Origin origin() {
                return new Experiment.Origin(distribution, distribution, distribution, top, 0);
            }

            @Override
            public Task task(long seed, Design design, double[] buffer) {
                return (method, horizon) ->
                        new Margin(top, Double.parseDouble(method.replace("margin:", "")), new SplittableRandom(seed));
            }
        };
    }

    private static final class Margin implements Tracker {
        private final double top;
        private final double margin;
        private final SplittableRandom random;
        private long count;
        private double greatest;

        Margin(double top, double margin, SplittableRandom random) {
            this.top = top;
            this.margin = margin;
            this.random = random;
        }

        @Override
        public void step() {
            count++;
            greatest = Math.max(greatest, random.nextDouble(top));
        }

        @Override
        public long runTo(long t) {
            while (count < t) {
                step();
            }
            return 1;
        }

        /** Nothing is excluded before the tenth step. */
        @Override
        public boolean missed() {
            return count >= 10 && greatest + size() < top;
        }

        @Override
        public double size() {
            return greatest * margin / count;
        }
    }
}

package org.csbench.internal.problems.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.Region;
import org.csbench.RegionSequence;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.RowChecks;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.CatalogueProblem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Task;
import org.csbench.internal.problems.laws.VectorLaw;

/** The mean of categories, shares or points of a cube. A region's size is the side of a cube with its volume. */
public final class VectorProblem extends CatalogueProblem {
    /** A size takes some 20,000 evaluations of UP's wealth, so an experiment allows it a thousandth of a command's additions. */
    private static final double MOST_UP_ADDITIONS = 1e6;

    /** The plan of the checks' short streams, and of a trial start. */
    private static final int SHORT_PLAN = 10;

    public VectorProblem(Methods registered) {
        super(registered, "vector");
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public String memory() {
        return "O(log t)";
    }

    @Override
    public boolean hasEndpoints() {
        return false;
    }

    private RegionSequence.Builder builder(String method, int dimension, boolean shares) {
        RegionSequence.Builder builder = RegionSequence.builder(registered, method, dimension);
        return shares ? builder.shares() : builder;
    }

    private Optional<String> refusal(String method, int dimension, boolean shares) {
        try {
            builder(method, dimension, shares).plan(SHORT_PLAN).build().close();
            return Optional.empty();
        } catch (IllegalArgumentException declined) {
            return Optional.of(String.valueOf(declined.getMessage()));
        }
    }

    @Override
    public boolean check(String method, Consumer<Finding> report) {
        List<RowChecks.Toy> toys = Stream.of(
                        toy(method, true, List.of(0.5, 0.3, 0.2), 6, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}),
                        toy(method, true, List.of(0.7, 0.3), 9, new double[][] {{0.9, 0.1}, {0, 1}}),
                        toy(method, false, List.of(0.5, 0.5), 9, new double[][] {{0, 0}, {1, 1}}),
                        toy(method, false, List.of(0.2, 0.4, 0.4), 6, new double[][] {
                            {1, 0, 0.5}, {0, 1, 0.5}, {0, 0, 1}
                        }))
                .flatMap(Optional::stream)
                .toList();
        if (toys.isEmpty()) {
            report.accept(new Finding(
                    "start",
                    Finding.Outcome.FAIL,
                    "the method declines shares and points alike: "
                            + refusal(method, 2, false).orElse(""),
                    List.of(),
                    List.of()));
            return false;
        }
        return RowChecks.check(describe(method), toys, report);
    }

    /** An answer is the mean itself, as an interval that is empty if the region excludes it, and then two extents. */
    private Optional<RowChecks.Toy> toy(
            String method, boolean shares, List<Double> chances, int steps, double[][] rows) {
        double[] mean = new double[rows[0].length];
        Arrays.setAll(mean, j -> IntStream.range(0, rows.length)
                .mapToDouble(i -> chances.get(i) * rows[i][j])
                .sum());
        RegionSequence.Builder builder =
                builder(method, mean.length, shares).plan(steps).seed(0);
        RowChecks.Runner runner = (delta, stream) -> {
            List<List<Interval>> answers = new ArrayList<>();
            builder.delta(delta)
                    .forEachRegion(stream.toArray(double[][]::new), region -> answers.add(answer(region, mean)));
            return answers;
        };
        String title = "the rows " + Arrays.deepToString(rows) + " with the chances " + chances;
        return Optional.of(new RowChecks.Toy(title, List.of(rows), chances, steps, runner, answer -> !answer.get(0)
                        .isEmpty()))
                .filter(toy -> refusal(method, mean.length, shares).isEmpty());
    }

    private static List<Interval> answer(Region region, double[] mean) {
        double held = region.contains(mean) ? mean[0] : Double.NaN;
        return List.of(new Interval(held, held), region.coordinate(1), region.difference(0, 1));
    }

    @Override
    public Scenario scenario(String distribution, Path base) {
        return new Rows(VectorLaw.parse(distribution));
    }

    private final class Rows implements Scenario {
        private final VectorLaw law;
        private final boolean shares;

        Rows(VectorLaw law) {
            this.law = law;
            shares = law.form != VectorLaw.Form.POINT;
        }

        @Override
        public Experiment.Origin origin() {
            return new Experiment.Origin(law.name(), law.label, law.name(), law.mean()[0], 0);
        }

        @Override
        public Optional<String> declines(String method) {
            return refusal(method, law.width(), shares).map(reason -> "declines " + law.name() + ": " + reason);
        }

        /** Step t of UP adds d numbers to each of C(t + d − 1, d − 1) terms. */
        @Override
        public long reach(String method) {
            int d = law.width();
            return method.equals("up") && law.form == VectorLaw.Form.SHARES
                    ? LongStream.iterate(1, t -> t + 1)
                            .takeWhile(t -> d * CombinatoricsUtils.binomialCoefficientDouble((int) t + d, d)
                                    <= MOST_UP_ADDITIONS)
                            .count()
                    : Long.MAX_VALUE;
        }

        @Override
        public Task task(long seed, Design design, double[] buffer) {
            BufferedStream stream = new BufferedStream(() -> law.stream(seed), law.width(), buffer);
            double[] mean = design.population() > 0 ? meanOf(law.stream(seed), design.population()) : law.mean();
            return task(seed, design, new RegionTracker.Truth(stream, mean, t -> 1));
        }

        private double[] meanOf(DoubleSupplier numbers, long rows) {
            List<Tally> tallies = Stream.generate(Tally::new).limit(law.width()).toList();
            for (long row = 0; row < rows; row++) {
                tallies.forEach(tally -> tally.add(numbers.getAsDouble()));
            }
            return tallies.stream().mapToDouble(Tally::mean).toArray();
        }

        /** Without replacement, a count of misses serves. */
        @Override
        public Task steered(long seed, Design design, long horizon, double[] buffer) {
            if (design.population() > 0) {
                return task(seed, design, buffer);
            }
            VectorSteering steering =
                    new VectorSteering(law, seed, hash(law.name(), seed, "steering"), design, horizon);
            BufferedStream stream = new BufferedStream(steering::stream, law.width(), buffer);
            return task(seed, design, new RegionTracker.Truth(stream, steering.mean, steering::likelihoodRatio));
        }

        private Task task(long seed, Design design, RegionTracker.Truth truth) {
            return (method, horizon) -> {
                RegionSequence.Builder builder = builder(method, law.width(), shares)
                        .delta(design.delta())
                        .seed(hash(law.name(), seed));
                builder = design.plan() > 0 ? builder.plan(design.plan()) : builder;
                builder = design.population() > 0 ? builder.population(design.population()) : builder;
                return new RegionTracker(builder, describe(method), horizon, truth);
            };
        }
    }
}

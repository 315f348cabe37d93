package org.csbench.internal.problems.quantile;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.csbench.Methods;
import org.csbench.QuantileSequence;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.RowChecks;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.problems.BufferedStream;
import org.csbench.internal.problems.CatalogueProblem;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.SteeredAtoms;
import org.csbench.internal.problems.Task;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.laws.Distribution;
import org.csbench.internal.problems.laws.Distributions;

/** The quantile of level p, of any distribution whose values are independent. */
public final class QuantileProblem extends CatalogueProblem {
    private final double p;

    /** The median, until {@link #with} says otherwise. */
    public QuantileProblem(Methods registered) {
        this(registered, 0.5);
    }

    private QuantileProblem(Methods registered, double p) {
        super(registered, "quantile");
        this.p = p;
    }

    @Override
    public String name() {
        return "quantile:" + Numbers.plain(p);
    }

    @Override
    public Problem with(String argument) {
        double level = argument.matches("\\d*\\.?\\d+(e-?\\d+)?") ? Double.parseDouble(argument) : Double.NaN;
        if (!(level > 0 && level < 1)) {
            throw new IllegalArgumentException(
                    "write the problem as quantile:P, with P above 0 and below 1, as in quantile:0.95");
        }
        return new QuantileProblem(registered, level);
    }

    @Override
    public String memory() {
        return "O(√t)";
    }

    /** Two of the distributions put p on the edge of an atom, where both neighbours are quantiles. */
    @Override
    public boolean check(String method, Consumer<Finding> report) {
        return RowChecks.check(
                describe(method),
                List.of(
                        toy(method, 0.5, new double[] {-3, 5}, 10),
                        toy(method, 0.75, new double[] {-3, -3, -3, 5}, 10),
                        toy(method, 0.3, new double[] {0, 0, 1e9, 1e9, 1e9, 1e9, 2e9}, 7),
                        toy(method, p, new double[] {1, 2, 3, 4}, 5)),
                report);
    }

    /** On values that are equally likely. */
    private RowChecks.Toy toy(String method, double level, double[] values, int steps) {
        QuantileTarget target = new QuantileTarget(Distribution.shareAtMost(values), level);
        List<double[]> rows = DoubleStream.of(values)
                .distinct()
                .mapToObj(y -> new double[] {y})
                .toList();
        QuantileSequence.Builder builder =
                QuantileSequence.builder(registered, method, level).seed(0);
        return new RowChecks.Toy(
                "the values " + Arrays.toString(values) + " at p = " + level,
                rows,
                rows.stream()
                        .map(row ->
                                DoubleStream.of(values).filter(y -> y == row[0]).count() / (double) values.length)
                        .toList(),
                steps,
                (delta, stream) ->
                        builder
                                .delta(delta)
                                .intervals(stream.stream()
                                        .mapToDouble(row -> row[0])
                                        .toArray())
                                .stream()
                                .map(List::of)
                                .toList(),
                answer ->
                        !target.isMissedBy(answer.get(0).lower(), answer.get(0).upper()));
    }

    @Override
    public Scenario scenario(String distribution, Path base) {
        Distribution law = Distributions.parse(distribution, base);
        DoubleUnaryOperator cdf = law.cdf();
        if (cdf == null) {
            throw new IllegalArgumentException("distribution '" + distribution
                    + "' has no known quantile: its values must be independent and alike");
        }
        return new Draws(law, new QuantileTarget(cdf, p));
    }

    private final class Draws implements Scenario {
        private final Distribution law;
        private final QuantileTarget target;

        Draws(Distribution law, QuantileTarget target) {
            this.law = law;
            this.target = target;
        }

        @Override
        public Experiment.Origin origin() {
            return new Experiment.Origin(law.name(), law.label(), law.fingerprint(), target.least(), 0);
        }

        @Override
        public Task task(long seed, Design design, double[] buffer) {
            return task(seed, design, new BufferedStream(() -> law.stream(seed), buffer), target, t -> 1);
        }

        /** The score is F(q) − 1{y ≤ q}, with the atoms' own F, which ties move away from p. */
        @Override
        public Task steered(long seed, Design design, long horizon, double[] buffer) {
            double[] atoms =
                    DoubleStream.generate(law.stream(seed)).limit(Tilts.ATOMS).toArray();
            QuantileTarget own = new QuantileTarget(Distribution.shareAtMost(atoms), p);
            double quantile = own.least();
            double share = own.cdf().applyAsDouble(quantile);
            SteeredAtoms steered = new SteeredAtoms(
                    SteeredAtoms.evenChances(),
                    DoubleStream.of(atoms)
                            .map(y -> share - (y <= quantile ? 1 : 0))
                            .toArray(),
                    hash(law.name(), seed, "steering"),
                    design,
                    horizon);
            Supplier<DoubleSupplier> streams = () -> {
                IntSupplier draws = steered.draws();
                return () -> atoms[draws.getAsInt()];
            };
            return task(seed, design, new BufferedStream(streams, buffer), own, steered.tilts::likelihoodRatio);
        }

        private Task task(
                long seed, Design design, BufferedStream stream, QuantileTarget truth, LongToDoubleFunction ratios) {
            return (method, horizon) -> new QuantileTracker(
                    QuantileSequence.builder(registered, method, p)
                            .delta(design.delta())
                            .side(design.side())
                            .seed(hash(law.name(), seed)),
                    describe(method),
                    design,
                    horizon,
                    new QuantileTracker.Truth(stream, truth, ratios));
        }
    }
}

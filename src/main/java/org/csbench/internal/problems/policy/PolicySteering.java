package org.csbench.internal.problems.policy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.SteeredAtoms;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.Truth;
import org.csbench.internal.problems.laws.RowLaw;

/**
 * Steered logs. The null law is on 1,000 rows, of which those with a weight above 1 are made likelier or rarer until the
 * weights have mean 1. The score is the residual of w·r on w, so that a tilt moves the value and keeps that mean.
 */
final class PolicySteering {
    private PolicySteering() {}

    /** Nothing, if the rows never have weights on both sides of 1 or all at 1. */
    static Optional<Scenario.Steered> of(DoubleSupplier log, long seed, Design design, long horizon) {
        double[] rewards = new double[Tilts.ATOMS];
        double[] weights = new double[Tilts.ATOMS];
        for (int draw = 0; draw < Tilts.MOST_REDRAWS; draw++) {
            for (int i = 0; i < Tilts.ATOMS; i++) {
                rewards[i] = log.getAsDouble();
                weights[i] = log.getAsDouble();
            }
            double surplus =
                    DoubleStream.of(weights).map(w -> Math.max(0, w - 1)).sum();
            double deficit =
                    DoubleStream.of(weights).map(w -> Math.max(0, 1 - w)).sum();
            if ((surplus > 0) == (deficit > 0)) {
                double[] chances = MathArrays.normalizeArray(
                        DoubleStream.of(weights)
                                .map(w -> w > 1 ? deficit / surplus : 1)
                                .toArray(),
                        1);
                return Optional.of(steer(rewards, weights, chances, seed, design, horizon));
            }
        }
        return Optional.empty();
    }

    private static Scenario.Steered steer(
            double[] rewards, double[] weights, double[] chances, long seed, Design design, long horizon) {
        ToDoubleFunction<IntToDoubleFunction> mean = of -> IntStream.range(0, Tilts.ATOMS)
                .mapToDouble(i -> chances[i] * of.applyAsDouble(i))
                .sum();
        double value = Math.min(1, mean.applyAsDouble(i -> weights[i] * rewards[i]));
        double spread = mean.applyAsDouble(i -> (weights[i] - 1) * (weights[i] - 1));
        double slope = spread == 0
                ? 0
                : mean.applyAsDouble(i -> (weights[i] - 1) * (weights[i] * rewards[i] - value)) / spread;
        // Where w·r is a line in w, what is left is rounding, and must steer nothing.
        double[] scores = IntStream.range(0, Tilts.ATOMS)
                .mapToDouble(i -> weights[i] * rewards[i] - value - slope * (weights[i] - 1))
                .map(score -> Math.abs(score) < 1e-9 ? 0 : score)
                .toArray();
        SteeredAtoms atoms = new SteeredAtoms(chances, scores, seed, design, horizon);
        Supplier<DoubleSupplier> streams = () -> {
            IntSupplier draws = atoms.draws();
            return RowLaw.inTurn(2, row -> {
                int atom = draws.getAsInt();
                row[0] = rewards[atom];
                row[1] = weights[atom];
            });
        };
        return new Scenario.Steered(streams, List.of(new Truth.OfNumber(t -> value, 0)), atoms.tilts::likelihoodRatio);
    }
}

package org.csbench.internal.problems.policy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.SteeredAtoms;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.Truth;

/**
 * Steered logs. The null law is on 1,000 rows, of which those with a weight above 1 are made likelier or rarer until the
 * weights have mean 1. The score is the residual of w·r on w, so that a tilt moves the value and keeps that mean.
 */
final class PolicySteering {
    private static final int R = 0;
    private static final int W = 1;

    private PolicySteering() {}

    /** Nothing, if the rows never have weights on both sides of 1 or all at 1. */
    static Optional<Scenario.Steered> of(DoubleSupplier log, Tilts.Course course) {
        for (int draw = 0; draw < Tilts.MOST_REDRAWS; draw++) {
            double[][] rows = SteeredAtoms.draw(log, 2);
            double surplus =
                    Stream.of(rows).mapToDouble(row -> Math.max(0, row[W] - 1)).sum();
            double deficit =
                    Stream.of(rows).mapToDouble(row -> Math.max(0, 1 - row[W])).sum();
            if ((surplus > 0) == (deficit > 0)) {
                return Optional.of(steer(new SteeredAtoms(rows, row -> row[W] > 1 ? deficit / surplus : 1, course)));
            }
        }
        return Optional.empty();
    }

    private static Scenario.Steered steer(SteeredAtoms atoms) {
        double value = Math.min(1, atoms.mean(row -> row[W] * row[R]));
        double spread = atoms.mean(row -> (row[W] - 1) * (row[W] - 1));
        double slope = spread == 0 ? 0 : atoms.mean(row -> (row[W] - 1) * (row[W] * row[R] - value)) / spread;
        atoms.along(row -> {
            double residual = row[W] * row[R] - value - slope * (row[W] - 1);
            // Where w·r is a line in w, what is left is rounding, and must steer nothing.
            return Math.abs(residual) < 1e-9 ? 0 : residual;
        });
        return atoms.towards(List.of(new Truth.OfNumber(t -> value, 0)));
    }
}

package org.csbench.internal.problems.vector;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.SteeredAtoms;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.laws.VectorLaw;

/** Steered rows. The null law is on 1,000 rows, and the directions are each coordinate, difference and, except for shares, sum. */
final class VectorSteering {
    /** Past this many coordinates, only the first have pairs. */
    private static final int MOST_PAIRED = 6;

    private VectorSteering() {}

    static Scenario.Steered of(VectorLaw law, long seed, Tilts.Course course) {
        double[][] rows = SteeredAtoms.draw(law.stream(seed), law.width());
        double[] mean = new double[law.width()];
        Arrays.setAll(mean, j -> Stream.of(rows).mapToDouble(row -> row[j]).sum() / rows.length);
        SteeredAtoms atoms = new SteeredAtoms(rows, row -> 1, course);
        Consumer<ToDoubleFunction<double[]>> add = along -> {
            DoubleSummaryStatistics values = Stream.of(rows).mapToDouble(along).summaryStatistics();
            // Where the values do not vary, what is left is rounding, and must steer nothing.
            boolean varies = values.getMax() - values.getMin() > 1e-9;
            atoms.along(row -> varies ? along.applyAsDouble(row) - along.applyAsDouble(mean) : 0);
        };
        IntStream.range(0, mean.length).forEach(i -> {
            add.accept(row -> row[i]);
            IntStream.range(i + 1, Math.min(mean.length, MOST_PAIRED)).forEach(j -> {
                add.accept(row -> row[i] - row[j]);
                if (law.form() == VectorLaw.Form.POINT) {
                    add.accept(row -> row[i] + row[j]);
                }
            });
        });
        return atoms.towards(List.of(new VectorTruth(mean)));
    }
}

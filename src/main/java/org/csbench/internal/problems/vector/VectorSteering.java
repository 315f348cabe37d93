package org.csbench.internal.problems.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.SteeredAtoms;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.laws.RowLaw;
import org.csbench.internal.problems.laws.VectorLaw;

/**
 * Steered rows. The null law is on 1,000 rows, and a stream is tilted along one direction: a coordinate, a difference or,
 * except for shares, a sum. The likelihood ratio is the mean over all the directions, so that a miss along any one counts.
 */
final class VectorSteering {
    /** Past this many coordinates, only the first have pairs. */
    private static final int MOST_PAIRED = 6;

    final double[] mean;

    private final double[][] atoms;
    private final List<SteeredAtoms> directions = new ArrayList<>();
    private final long seed;
    private final int chosen;

    VectorSteering(VectorLaw law, long streamSeed, long seed, Design design, long horizon) {
        this.seed = seed;
        DoubleSupplier numbers = law.stream(streamSeed);
        atoms = Stream.generate(
                        () -> DoubleStream.generate(numbers).limit(law.width()).toArray())
                .limit(Tilts.ATOMS)
                .toArray(double[][]::new);
        mean = new double[law.width()];
        Arrays.setAll(mean, j -> Stream.of(atoms).mapToDouble(row -> row[j]).sum() / atoms.length);
        for (int i = 0; i < mean.length; i++) {
            int first = i;
            add(row -> row[first], design, horizon);
            for (int j = i + 1; j < Math.min(mean.length, MOST_PAIRED); j++) {
                int second = j;
                add(row -> row[first] - row[second], design, horizon);
                if (law.form == VectorLaw.Form.POINT) {
                    add(row -> row[first] + row[second], design, horizon);
                }
            }
        }
        chosen = new SplittableRandom(~seed).nextInt(directions.size());
    }

    private void add(ToDoubleFunction<double[]> along, Design design, long horizon) {
        double[] values = Stream.of(atoms).mapToDouble(along).toArray();
        // Where the values do not vary, what is left is rounding, and must steer nothing.
        boolean varies = StatUtils.max(values) - StatUtils.min(values) > 1e-9;
        double centre = along.applyAsDouble(mean);
        double[] scores = DoubleStream.of(values)
                .map(value -> varies ? value - centre : 0)
                .toArray();
        directions.add(new SteeredAtoms(SteeredAtoms.evenChances(), scores, seed, design, horizon));
    }

    /** The same stream at each call. */
    DoubleSupplier stream() {
        IntSupplier draws = directions.get(chosen).draws();
        List<SteeredAtoms> others = new ArrayList<>(directions);
        others.remove(chosen);
        others.forEach(other -> other.tilts.start(new SplittableRandom(seed)));
        return RowLaw.inTurn(mean.length, row -> {
            int atom = draws.getAsInt();
            others.forEach(other -> other.weigh(atom));
            System.arraycopy(atoms[atom], 0, row, 0, row.length);
        });
    }

    double likelihoodRatio(long t) {
        double sum = 0;
        for (SteeredAtoms direction : directions) {
            sum += direction.tilts.likelihoodRatio(t);
        }
        return sum / directions.size();
    }
}

package org.csbench.internal.problems.mean;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.SteeredAtoms;
import org.csbench.internal.problems.Tilts;
import org.csbench.internal.problems.Truth;
import org.csbench.internal.problems.laws.Distribution;

/**
 * Steered streams whose mean drifts. The atoms are a stream's first errors about its conditional means. Their average,
 * which no method can know, shifts the path of those means. Each value is the path plus a centred atom, which is scaled
 * down where it could leave [0,1].
 */
final class DriftSteering {
    private DriftSteering() {}

    static Scenario.Steered of(Distribution law, long seed, Tilts.Course course) {
        LongFunction<DoubleSupplier> means = Objects.requireNonNull(law.means());
        DoubleSupplier draws = law.stream(seed);
        DoubleSupplier drawnMeans = means.apply(seed);
        double[][] errors = SteeredAtoms.draw(() -> draws.getAsDouble() - drawnMeans.getAsDouble(), 1);
        double[] drawn = Stream.of(errors).mapToDouble(error -> error[0]).toArray();
        double shift = StatUtils.mean(drawn);
        double fall = Math.max(Double.MIN_NORMAL, shift - StatUtils.min(drawn));
        double rise = Math.max(Double.MIN_NORMAL, StatUtils.max(drawn) - shift);
        SteeredAtoms atoms = new SteeredAtoms(errors, error -> 1, course).along(error -> error[0] - shift);

        DoubleList averages = new DoubleList();
        Supplier<DoubleSupplier> streams = () -> {
            DoubleSupplier next = atoms.stream();
            DoubleSupplier path = means.apply(seed);
            Tally tally = new Tally();
            averages.clear();
            return () -> {
                double mean = withinUnit(path.getAsDouble() + shift);
                tally.add(mean);
                averages.add(tally.mean());
                double scale = Math.min(1, Math.min(mean / fall, (1 - mean) / rise));
                return withinUnit(mean + scale * (next.getAsDouble() - shift));
            };
        };
        return new Scenario.Steered(
                streams, List.of(new Truth.OfNumber(t -> averages.get((int) t - 1), 0)), atoms::likelihoodRatio);
    }

    private static double withinUnit(double y) {
        return Math.max(0, Math.min(1, y));
    }
}

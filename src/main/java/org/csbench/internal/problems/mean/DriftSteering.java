package org.csbench.internal.problems.mean;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.harness.results.Design;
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

    /** The second seed makes the steered stream, and must be unrelated to the first. */
    static Scenario.Steered of(Distribution law, long seed, long ownSeed, Design design, long horizon) {
        LongFunction<DoubleSupplier> means = Objects.requireNonNull(law.means());
        DoubleSupplier draws = law.stream(seed);
        DoubleSupplier drawnMeans = means.apply(seed);
        double[] errors = DoubleStream.generate(() -> draws.getAsDouble() - drawnMeans.getAsDouble())
                .limit(Tilts.ATOMS)
                .toArray();
        double shift = StatUtils.mean(errors);
        Arrays.setAll(errors, i -> errors[i] - shift);
        double fall = Math.max(Double.MIN_NORMAL, -StatUtils.min(errors));
        double rise = Math.max(Double.MIN_NORMAL, StatUtils.max(errors));
        SteeredAtoms atoms = new SteeredAtoms(SteeredAtoms.evenChances(), errors, ownSeed, design, horizon);
        DoubleList averages = new DoubleList();
        Supplier<DoubleSupplier> streams = () -> {
            IntSupplier next = atoms.draws();
            DoubleSupplier path = means.apply(seed);
            Tally tally = new Tally();
            averages.clear();
            return () -> {
                double mean = withinUnit(path.getAsDouble() + shift);
                tally.add(mean);
                averages.add(tally.mean());
                return withinUnit(
                        mean + Math.min(1, Math.min(mean / fall, (1 - mean) / rise)) * errors[next.getAsInt()]);
            };
        };
        return new Scenario.Steered(
                streams, List.of(new Truth.OfNumber(t -> averages.get((int) t - 1), 0)), atoms.tilts::likelihoodRatio);
    }

    private static double withinUnit(double y) {
        return Math.max(0, Math.min(1, y));
    }
}

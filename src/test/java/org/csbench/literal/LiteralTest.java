package org.csbench.literal;

import static org.assertj.core.api.Assertions.fail;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.SequenceBuilder;
import org.csbench.spi.Feature;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method against its definition at every step, on the streams that cost a shortcut its digits. */
@Execution(ExecutionMode.CONCURRENT)
class LiteralTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1);

    /** How far rounding and quadrature may put a literal log wealth from the product's. */
    private static final double ROUNDING = 1e-7;

    /** A grid asks for this much more log wealth before it rejects. */
    private static final double GRID_MARGIN = 1e-4;

    enum Hard {
        HUGS_ZERO(100, (random, t) -> 1e-4 * Math.pow(random.nextDouble(), 8)),
        HUGS_ONE(100, (random, t) -> 1 - 0.02 * random.nextDouble()),
        BARELY_VARIES(900, (random, t) -> 0.3 + 1e-6 * (random.nextInt(3) - 1)),
        LEAVES_ONE_LATE(2850, (random, t) -> t < 2000 ? 1 : 0.999),
        LEAVES_ZERO_LATE(2200, (random, t) -> t < 2000 ? 0 : 0.01 * random.nextInt(3));

        interface Draw {
            double at(SplittableRandom random, int step);
        }

        private final int length;
        private final Draw draw;

        Hard(int length, Draw draw) {
            this.length = length;
            this.draw = draw;
        }

        /** On a lattice, so that 1 − y is exact. */
        double[] stream(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            return IntStream.range(0, length)
                    .mapToDouble(t -> Math.rint(draw.at(random, t) * 0x1p53) * 0x1p-53)
                    .toArray();
        }
    }

    static Stream<Arguments> runs() {
        return runs(Hard.HUGS_ZERO, Hard.HUGS_ONE, Hard.BARELY_VARIES);
    }

    static Stream<Arguments> lateRuns() {
        return runs(Hard.LEAVES_ONE_LATE, Hard.LEAVES_ZERO_LATE);
    }

    private static Stream<Arguments> runs(Hard... streams) {
        return Stream.concat(Methods.standard().variants().stream(), Stream.of("precise-a-co96:3"))
                .flatMap(method -> Stream.of(streams)
                        .flatMap(hard -> Stream.of(0.05, 1e-12).map(delta -> Arguments.of(method, hard, delta))));
    }

    /** How much wider an interval may be. Two methods have jumps, so that solvers may stop at different crossings. */
    private static double resolution(String stated, Interval interval, int step) {
        if (stated.contains("of the width")) {
            return Double.parseDouble(stated.substring(0, 1)) / 100 * interval.width();
        }
        return stated.contains("jumps") ? (step <= 100 ? 5e-3 : 1e-4) : Math.min(1e-7, 1e-3 * interval.width());
    }

    /** A literal wealth costs O(t) a step. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("lateRuns")
    void theSameHoldsAfterALateChange(String method, Hard hard, double delta) {
        anIntervalIsNeverNarrowerThanItsDefinitionAndMirrors(method, hard, delta);
    }

    @ParameterizedTest
    @MethodSource("runs")
    void anIntervalIsNeverNarrowerThanItsDefinitionAndMirrors(String method, Hard hard, double delta) {
        String stated = Methods.standard().describe(method).resolution();
        for (int seed = 0; seed < SEEDS; seed++) {
            double[] stream = hard.stream(seed);
            SequenceBuilder builder = ConfidenceSequence.builder(method).delta(delta);
            builder =
                    Methods.standard().describe(method).has(Feature.NEEDS_PLAN) ? builder.plan(stream.length) : builder;
            List<Interval> path = builder.intervals(stream);
            List<Interval> mirrored =
                    builder.intervals(DoubleStream.of(stream).map(y -> 1 - y).toArray());
            Literal literal = Literal.of(method, delta, stream.length);
            Interval before = new Interval(0, 1);
            for (int t = 1; t <= stream.length && !before.isEmpty(); t++) {
                Interval now = path.get(t - 1);
                literal.observe(stream[t - 1], before);
                double resolution = resolution(stated, now.isEmpty() ? before : now, t);
                String fault = now.isEmpty()
                        ? survivor(literal, before, -Math.log(delta))
                        : misplaced(method, literal, before, now, resolution, -Math.log(delta));
                fault += unlike(now, mirrored.get(t - 1), resolution);
                if (!fault.isEmpty()) {
                    fail("seed %d, step %d, %s: %s", seed, t, now, fault);
                }
                before = now;
            }
        }
    }

    private static String misplaced(
            String method, Literal literal, Interval before, Interval now, double resolution, double threshold) {
        for (int inwards : new int[] {1, -1}) {
            double end = inwards > 0 ? now.lower() : now.upper();
            boolean moved = end != (inwards > 0 ? before.lower() : before.upper()) && end > 0 && end < 1;
            double outside = end - inwards * Math.ulp(end);
            if (moved && !(literal.evidence(outside) >= threshold - ROUNDING)) {
                return "too narrow, as " + outside + " lacks " + (threshold - literal.evidence(outside));
            }
            // A power of two, so that a standing endpoint asks about few means. What survives on a grid may be a
            // sliver.
            double margin = Methods.standard().describe(method).resolution().startsWith("1%") ? GRID_MARGIN : ROUNDING;
            double reach = inwards * Math.scalb(1.0, Math.getExponent(resolution));
            // HybridUP's endpoint stays at a bound until that very point is rejected.
            boolean wide = !(method.startsWith("hybrid") && end % 1 == 0)
                    && DoubleStream.concat(
                                    DoubleStream.of(reach),
                                    IntStream.rangeClosed(1, 64).mapToDouble(i -> inwards * resolution * i / 64))
                            .map(offset -> end + offset)
                            .allMatch(m -> m > 0 && m < 1 && literal.evidence(m) >= threshold + margin);

            if (wide) {
                return "too wide, as " + (end + reach) + " is rejected";
            }
        }
        return "";
    }

    private static String survivor(Literal literal, Interval before, double threshold) {
        return IntStream.range(1, 100)
                .mapToDouble(i -> before.lower() + before.width() * i / 100)
                .filter(m -> literal.evidence(m) < threshold - ROUNDING)
                .mapToObj(m -> "empty, though " + m + " survives")
                .findFirst()
                .orElse("");
    }

    private static String unlike(Interval interval, Interval mirrored, double resolution) {
        double apart = Math.max(
                Math.abs(interval.lower() - (1 - mirrored.upper())),
                Math.abs(interval.upper() - (1 - mirrored.lower())));
        boolean alike = interval.isEmpty() ? mirrored.isEmpty() : apart <= resolution + 1e-15;
        return alike ? "" : "the mirror image is " + mirrored;
    }
}

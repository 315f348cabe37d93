package org.csbench.internal.math.engine.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvexSetTest {
    private static final int SEEDS = Integer.getInteger("seeds", 3);

    /** In coordinates z, each lies within a distance 1 of 0 along every axis. */
    enum Body {
        BOX,
        SIMPLEX,
        CROSS,
        ELLIPSOID;

        double volume(int n) {
            return switch (this) {
                case BOX -> Math.pow(2, n);
                case SIMPLEX -> 1 / Gamma.gamma(n + 1);
                case CROSS -> Math.pow(2, n) / Gamma.gamma(n + 1);
                case ELLIPSOID -> Math.pow(Math.PI, n / 2.0) / Gamma.gamma(n / 2.0 + 1);
            };
        }

        /** The body in z = map·(x − middle). */
        ConvexSet in(RealMatrix map) {
            int n = map.getRowDimension();
            Stream<double[]> axes = IntStream.range(0, n).mapToObj(i -> ConvexSet.axis(n, i));
            Stream<double[]> signs = IntStream.range(0, this == CROSS ? 1 << (n - 1) : 1)
                    .mapToObj(bits -> IntStream.range(0, n)
                            .mapToDouble(i -> 1 - 2 * (bits >> i & 1))
                            .toArray());
            Stream<double[]> normals =
                    switch (this) {
                        case BOX -> axes;
                        case SIMPLEX -> Stream.concat(axes, signs);
                        case CROSS -> signs;
                        case ELLIPSOID -> Stream.empty();
                    };
            double[][] directions = normals.map(map::preMultiply).toArray(double[][]::new);
            return new ConvexSet(
                    n,
                    false,
                    directions,
                    Stream.of(directions)
                            .mapToDouble(a -> atMiddle(a) - (this == SIMPLEX ? 0 : 1))
                            .toArray(),
                    Stream.of(directions).mapToDouble(a -> atMiddle(a) + 1).toArray(),
                    this == ELLIPSOID ? new Ellipsoid(map) : null);
        }
    }

    private static double atMiddle(double[] direction) {
        return Arrays.stream(direction).sum() / 2;
    }

    private record Ellipsoid(RealMatrix map) implements Curve {
        @Override
        public boolean contains(double[] x) {
            return cut(x, 0) == null;
        }

        @Override
        public Cutter cutter(double tolerance) {
            return x -> cut(x, tolerance);
        }

        private @Nullable HalfSpace cut(double[] x, double tolerance) {
            double[] z = map.operate(Arrays.stream(x).map(each -> each - 0.5).toArray());
            double length = Math.sqrt(HalfSpace.dot(z, z));
            double[] normal = map.preMultiply(ConvexSet.scaled(1 / length, z));
            return length > 1 + tolerance ? new HalfSpace(normal, atMiddle(normal) + 1) : null;
        }
    }

    /** Turns, shrinks each axis to its length, and turns again. */
    private static RealMatrix map(double[] lengths, Random random) {
        RealMatrix shrink = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(lengths).map(length -> 1 / length).toArray());
        return rotation(lengths.length, random).multiply(shrink).multiply(rotation(lengths.length, random));
    }

    private static RealMatrix rotation(int n, Random random) {
        double[][] entries = Stream.generate(() -> normals(n, random)).limit(n).toArray(double[][]::new);
        return new QRDecomposition(MatrixUtils.createRealMatrix(entries)).getQ();
    }

    private static double[] normals(int n, Random random) {
        return IntStream.range(0, n).mapToDouble(i -> random.nextGaussian()).toArray();
    }

    @ParameterizedTest
    @EnumSource
    void theSizeOfAKnownBodyIsRightHoweverThin(Body body) {
        Random random = new Random(1);
        for (int n = 1; n <= 5; n++) {
            double worst = 0;
            for (int trial = 0; trial < 3 * SEEDS; trial++) {
                // Round, a plate, and a needle.
                double[] lengths = random.doubles(n, 0.1, 0.2).toArray();
                for (int i = 0; i < List.of(0, 1, n - 1).get(trial % 3); i++) {
                    lengths[i] *= 1e-6;
                }
                double volume = body.volume(n) * Arrays.stream(lengths).reduce(1, (a, b) -> a * b);
                ConvexSet set = body.in(map(lengths, random));
                double measured = set.volume();
                worst = Math.max(worst, Math.abs(Math.pow(measured / volume, 1.0 / n) - 1));
                assertThat(trial > 0 || set.volume() == measured).isTrue();
            }

            assertThat(worst).as("in %d dimensions", n).isLessThan(0.005);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void onlyPossibleSharesCount(int d) {
        double volume = new ConvexSet(d, true, new double[0][], new double[0], new double[0], null).volume();
        assertThat(Math.pow(volume * Gamma.gamma(d), 1.0 / (d - 1))).isCloseTo(1, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 10})
    void anEllipsoidsExtentIsTightAndNeverShort(int n) {
        Random random = new Random(n);
        for (int trial = 0; trial < SEEDS; trial++) {
            RealMatrix map =
                    map(random.doubles(n).map(u -> 0.2 * Math.pow(1e-3, u)).toArray(), random);
            double[] direction = normals(n, random);
            double[] pulled = MatrixUtils.inverse(map).preMultiply(direction);
            double reach = Math.sqrt(HalfSpace.dot(pulled, pulled));
            assertThat(Body.ELLIPSOID.in(map).support(direction) - atMiddle(direction))
                    .isBetween(reach, reach * (1 + 1e-6));
        }
    }

    /** Bounds on a coarse grid make ties, flat sets and empty ones common. */
    @Test
    void aPolytopesExtentIsThatOfAnotherSolver() {
        Random random = new Random(2);
        int empty = 0;
        for (int trial = 0; trial < 150 * SEEDS; trial++) {
            int d = 2 + trial % 5;
            boolean shares = random.nextBoolean();
            double[][] directions = Stream.generate(
                            () -> random.ints(d, -1, 2).asDoubleStream().toArray())
                    .limit(1 + random.nextInt(2 * d))
                    .toArray(double[][]::new);
            double[] lower = Stream.of(directions)
                    .mapToDouble(a -> Math.rint(8 * atMiddle(a) * (shares ? 2.0 / d : 1) - 3 * random.nextDouble()) / 8)
                    .toArray();
            double[] upper = Arrays.stream(lower)
                    .map(low -> low + random.nextInt(5) / 8.0)
                    .toArray();
            ConvexSet set = new ConvexSet(d, shares, directions, lower, upper, null);
            double[] objective = random.ints(d, -1, 2).asDoubleStream().toArray();
            double expected = byCommonsMath(set, objective);
            assertThat(set.support(objective)).as("trial %d", trial).isBetween(expected - 1e-14, expected + 1e-10);
            empty += expected == Double.NEGATIVE_INFINITY ? 1 : 0;
        }
        assertThat(empty).isBetween(10 * SEEDS, 120 * SEEDS);
    }

    private static double byCommonsMath(ConvexSet set, double[] objective) {
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int i = 0; i < set.directions().length; i++) {
            constraints.add(new LinearConstraint(set.directions()[i], Relationship.GEQ, set.lower()[i]));
            constraints.add(new LinearConstraint(set.directions()[i], Relationship.LEQ, set.upper()[i]));
        }
        double[] ones = new double[set.dimension()];
        for (int j = 0; j < ones.length; j++) {
            ones[j] = 1;
            constraints.add(new LinearConstraint(ConvexSet.axis(ones.length, j), Relationship.LEQ, 1));
        }
        if (set.shares()) {
            constraints.add(new LinearConstraint(ones, Relationship.EQ, 1));
        }
        try {
            return new SimplexSolver()
                    .optimize(
                            new LinearObjectiveFunction(objective, 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true),
                            GoalType.MAXIMIZE)
                    .getValue();
        } catch (NoFeasibleSolutionException none) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    @Test
    void aFlatSetHasNoVolumeAndAnEmptyOneNoNumber() {
        double[][] directions = {{1, -1}, {1, 1}};
        assertThat(new ConvexSet(2, false, directions, new double[] {0, 0}, new double[] {0, 2}, null).volume())
                .isZero();
        assertThat(new ConvexSet(2, false, directions, new double[] {0.5, 0}, new double[] {1, 0.4}, null).volume())
                .isNaN();
    }
}

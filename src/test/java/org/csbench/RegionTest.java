package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionTest {
    private static final int SEEDS = Integer.getInteger("seeds", 2);
    private static final List<List<String>> STREAMS = Reference.table("problems/streams.csv");

    private static double[][] stream(String name, int length) {
        int[] columns = IntStream.range(0, STREAMS.get(0).size())
                .filter(i -> STREAMS.get(0).get(i).startsWith(name + "."))
                .toArray();
        return STREAMS.subList(1, length + 1).stream()
                .map(row -> IntStream.of(columns)
                        .mapToDouble(i -> Double.parseDouble(row.get(i)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static RegionSequence.Builder shares(String method, int dimension) {
        return RegionSequence.builder(method, dimension).shares();
    }

    private static RegionSequence fed(RegionSequence.Builder builder, double[]... rows) {
        RegionSequence sequence = builder.build();
        Stream.of(rows).forEach(sequence::observe);
        return sequence;
    }

    /** Shares that lean to the first coordinate. A high power makes them nearly categories. */
    private static double[][] randomShares(int dimension, int length, double power, Random random) {
        return Stream.generate(() -> {
                    double[] row = IntStream.range(0, dimension)
                            .mapToDouble(j -> Math.pow(random.nextDouble(), power) / (j + 1))
                            .toArray();
                    double sum = Arrays.stream(row).sum();
                    return Arrays.stream(row).map(y -> y / sum).toArray();
                })
                .limit(length)
                .toArray(double[][]::new);
    }

    private static double[] category(int dimension, int index) {
        return IntStream.range(0, dimension)
                .mapToDouble(j -> j == index ? 1 : 0)
                .toArray();
    }

    static Stream<List<String>> sizes() {
        return Reference.table("problems/sizes.csv").stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource
    void sizes(List<String> row) {
        double[][] rows = stream(row.get(0), Integer.parseInt(row.get(3)));
        RegionSequence.Builder builder =
                RegionSequence.builder(row.get(1), rows[0].length).delta(Double.parseDouble(row.get(2)));
        double size = fed(row.get(0).equals("pair") ? builder : builder.shares(), rows)
                .region()
                .size();

        assertThat(size).isCloseTo(Double.parseDouble(row.get(4)), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"kt, 6, 3000", "kt, 4, 10", "up, 4, 8"})
    void aCurvedSizeIsThatOfACountOfPoints(String method, int d, int length) {
        Region region = fed(shares(method, d), randomShares(d, length, 20, new Random(1)))
                .region();
        List<Interval> box = IntStream.range(1, d).mapToObj(region::coordinate).toList();
        SobolSequenceGenerator points = new SobolSequenceGenerator(d - 1);
        double volume = 0;
        for (int i = 0; i < 40_000; i++) {
            double[] uniform = points.nextVector();
            double[] m = category(d, 0);
            for (int j = 1; j < d; j++) {
                m[j] = box.get(j - 1).lower() + uniform[j - 1] * box.get(j - 1).width();
                m[0] -= m[j];
            }
            volume += region.contains(m) ? 1 / 40_000.0 : 0;
        }
        volume = box.stream().mapToDouble(Interval::width).reduce(volume, (a, b) -> a * b);
        assertThat(region.size()).isCloseTo(Math.pow(volume, 1.0 / (d - 1)), withinPercentage(1));
    }

    static Stream<List<String>> wealths() {
        return Reference.table("problems/wealth.csv").stream()
                .filter(row -> row.get(1).matches("kt|up"));
    }

    @ParameterizedTest
    @MethodSource
    void wealths(List<String> row) {
        double[] mean = Stream.of(row.get(3).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double expected = Double.parseDouble(row.get(4));
        assertThat(fed(shares(row.get(1), 3), stream(row.get(0), Integer.parseInt(row.get(2))))
                        .region()
                        .logWealth(mean))
                .isCloseTo(expected, within(1e-7 * Math.max(1, Math.abs(expected))));
    }

    /** W = Σ over all sequences of categories of Π y·(the KT forecast)/m. */
    private static double literalWealth(double[][] rows, int step, int[] counts, double[] mean) {
        double sum = step == rows.length ? 1 : 0;
        for (int j = 0; j < mean.length && step < rows.length; j++) {
            double factor = rows[step][j] * (counts[j] + 0.5) / (step + mean.length / 2.0) / mean[j];
            counts[j]++;
            sum += factor * literalWealth(rows, step + 1, counts, mean);
            counts[j]--;
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void upIsItsDefinitionOnSharesZerosAndCategories(int d) {
        Random random = new Random(d);
        double[][] rows = randomShares(d, 7, 3, random);
        rows[2] = category(d, 1);
        rows[4] = new double[d];
        rows[4][0] = 0.25;
        rows[4][d - 1] = 0.75;
        double[] mean = randomShares(d, 1, 1, random)[0];
        assertThat(fed(shares("up", d), rows).region().logWealth(mean))
                .isCloseTo(Math.log(literalWealth(rows, 0, new int[d], mean)), within(1e-11));
    }

    /** The coefficients here run from 1 down to 1e-1000 and beyond. */
    @Test
    void upOnTwoSharesHasTheWealthOfUpForOneMean() {
        double[] values = new Random(1).doubles(600, 0.001, 0.02).toArray();
        ConfidenceSequence scalar = ConfidenceSequence.of("up", 0.05);
        Arrays.stream(values).forEach(scalar::observe);
        double[][] rows =
                Arrays.stream(values).mapToObj(y -> new double[] {y, 1 - y}).toArray(double[][]::new);
        Region region = fed(shares("up", 2), rows).region();
        for (double m : new double[] {0.001, 0.01, 0.5}) {
            assertThat(region.logWealth(m, 1 - m)).isCloseTo(scalar.logWealth(m), within(1e-8));
        }
    }

    /** Whether KT accepts m at the last step and at every checkpoint. */
    private static boolean literalKt(double[][] rows, double[] m) {
        double[] k = new double[m.length];
        for (int t = 1, checkpoint = 1; t <= rows.length; t++) {
            for (int j = 0; j < m.length; j++) {
                k[j] += rows[t - 1][j];
            }
            if (t == checkpoint || t == rows.length) {
                checkpoint += (int) Math.ceil(t / 10.0);
                double log = Gamma.logGamma(m.length / 2.0) - Gamma.logGamma(t + m.length / 2.0);
                for (int j = 0; j < m.length; j++) {
                    log += Gamma.logGamma(k[j] + 0.5) - Gamma.logGamma(0.5) - k[j] * Math.log(m[j]);
                }
                if (log >= Math.log(20)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The last point from inside to outside that is accepted. */
    private static double edge(DoublePredicate accepted, double inside, double outside) {
        double in = inside;
        double out = outside;
        for (int i = 0; i < 45; i++) {
            double middle = (in + out) / 2;
            if (accepted.test(middle)) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return in;
    }

    @Test
    void ktHoldsWhatEveryCheckpointAccepts() {
        Random random = new Random(3);
        double[][] rows = stream("votes", 300);
        RegionSequence sequence = fed(shares("kt", 3), rows);
        double[] mean = sequence.mean();
        for (double[] far : randomShares(3, 20, 4, random)) {
            DoubleFunction<double[]> towards = part -> IntStream.range(0, 3)
                    .mapToDouble(j -> mean[j] + part * (far[j] - mean[j]))
                    .toArray();
            assertThat(edge(part -> sequence.region().contains(towards.apply(part)), 0, 1))
                    .isCloseTo(edge(part -> literalKt(rows, towards.apply(part)), 0, 1), within(1e-9));
        }
    }

    /** Points on the boundary, found by bisection in many directions, stay inside the extents and nearly reach them. */
    @ParameterizedTest
    @CsvSource({"kt, 1", "kt, 4", "kt, 2000", "up, 3", "up, 14", "facets, 300", "box, 300"})
    void extentsHoldTheRegionAndTouchIt(String method, int length) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RegionSequence sequence =
                    fed(shares(method, 3), randomShares(3, length, 1 + 12 * (seed % 2), new Random(seed)));
            Region region = sequence.region();
            double[] mean = sequence.mean();
            List<double[]> boundary = new ArrayList<>();
            for (int ray = 0; ray < 240; ray++) {
                double x = Math.cos(ray * Math.PI / 120);
                double y = Math.sin(ray * Math.PI / 120);
                DoubleFunction<double[]> point =
                        r -> new double[] {mean[0] + r * x, mean[1] + r * y, mean[2] - r * (x + y)};
                boundary.add(point.apply(edge(r -> region.contains(point.apply(r)), 0, 2)));
            }
            for (int i = 0; i < 3; i++) {
                int first = i;
                var differences = boundary.stream()
                        .mapToDouble(m -> m[first] - m[(first + 1) % 3])
                        .summaryStatistics();
                Interval extent = region.difference(i, (i + 1) % 3);
                assertThat(differences.getMin() - extent.lower()).isBetween(-1e-12, 0.03 * extent.width());
                assertThat(extent.upper() - differences.getMax()).isBetween(-1e-12, 0.03 * extent.width());
            }
        }
    }

    /** Rows that are all alike make every checkpoint's region hold the next, and the other shares keep their proportions. */
    @ParameterizedTest
    @CsvSource({"2, 1000000", "3, 5", "5, 100000", "20, 1000"})
    void ktsExtentIsTheRootAlongALine(int d, int length) {
        double[] row = randomShares(d, 1, 1, new Random(d))[0];
        Region region = fed(shares("kt", d), Collections.nCopies(length, row).toArray(double[][]::new))
                .region();
        for (int j : new int[] {0, d - 1}) {
            DoublePredicate accepted = m -> region.logWealth(IntStream.range(0, d)
                            .mapToDouble(i -> i == j ? m : row[i] * (1 - m) / (1 - row[j]))
                            .toArray())
                    < Math.log(20);
            Interval extent = region.coordinate(j);
            assertThat(edge(accepted, row[j], 0) - extent.lower()).isBetween(0.0, 1e-7);
            assertThat(extent.upper() - edge(accepted, row[j], 1)).isBetween(0.0, 1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource({"box, ladder", "facets, ladder", "'facets:up:1,2', 'up:1,2'"})
    void twoSharesAreOneMean(String method, String scalar) {
        double[][] rows = randomShares(2, 100, 1, new Random(1));
        ConfidenceSequence one = ConfidenceSequence.of(scalar, 0.05);
        Stream.of(rows).forEach(row -> one.observe(row[0]));
        Region region = fed(shares(method, 2), rows).region();
        assertThat(region.coordinate(1).lower()).isCloseTo(1 - one.upper(), within(1e-9));
        assertThat(region.size()).isCloseTo(one.interval().width(), within(1e-9));
    }

    @Test
    void aBoxOfFiftyColumnsIsItsSequencesInTheDatasUnits() {
        Random random = new Random(1);
        double[][] rows = Stream.generate(() -> random.doubles(50, 1, 5).toArray())
                .limit(100)
                .toArray(double[][]::new);
        ConfidenceSequence last =
                ConfidenceSequence.builder("ladder").delta(0.001).range(1, 5).build();
        Stream.of(rows).forEach(row -> last.observe(row[49]));
        Region region = fed(RegionSequence.builder("box", 50).range(1, 5), rows).region();
        assertThat(last.lower() - region.coordinate(49).lower()).isBetween(0.0, 1e-12);
        assertThat(region.difference(49, 0).upper())
                .isCloseTo(last.upper() - region.coordinate(0).lower(), within(1e-12));
        assertThat(region.hasSize()).isFalse();
        assertThat(region.size()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "facets"})
    void aCensusEndsAtItsMeanAndATieIsNoLead(String method) {
        double[][] rows =
                IntStream.range(0, 70).mapToObj(t -> category(3, t % 7 / 3)).toArray(double[][]::new);
        RegionSequence sequence = fed(shares(method, 3).population(70), rows);
        Region region = sequence.region();
        assertThat(region.contains(3 / 7.0, 3 / 7.0, 1 / 7.0)).isTrue();
        assertThat(region.difference(0, 1).contains(0)).isTrue();
        assertThat(region.difference(0, 1).width()).isLessThan(1e-12);
        assertThat(region.size()).isZero();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sequence.observe(rows[0]))
                .withMessageContaining("population");
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "facets", "kt", "up"})
    void aChangeOfMeanEmptiesTheRegion(String method) {
        double[][] rows =
                IntStream.range(0, 600).mapToObj(t -> category(4, t / 200)).toArray(double[][]::new);
        Region region = fed(shares(method, 4), rows).region();
        assertThat(region.isEmpty()).isTrue();
        assertThat(region.coordinate(3).isEmpty()).isTrue();
        assertThat(region.size()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "facets:hedged", "kt", "up"})
    void neitherReadingNorSavingChangesALaterResult(String method) {
        double[][] rows = randomShares(3, 40, 2, new Random(1));
        rows[5] = category(3, 2);
        RegionSequence.Builder builder = shares(method, 3);
        List<Region> read = new ArrayList<>();
        builder.forEachRegion(rows, read::add);
        RegionSequence resumed =
                builder.resume(fed(builder, Arrays.copyOf(rows, 25)).save());
        assertThat(resumed.region().difference(0, 2)).isEqualTo(read.get(24).difference(0, 2));
        Stream.of(rows).skip(25).forEach(resumed::observe);
        assertThat(resumed.save()).isEqualTo(fed(builder, rows).save());
        assertThat(resumed.region().size()).isEqualTo(read.get(39).size());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shares(method, 4).resume(resumed.save()))
                .withMessageContaining("3 shares");
    }

    @Test
    void aRefusedRowChangesNothing() {
        RegionSequence sequence = fed(shares("up", 5), randomShares(5, 59, 1, new Random(1)));
        String before = sequence.save();
        Stream.of(
                        new double[] {0.5, 0.5},
                        new double[] {0.5, 0.5, 0, 0, Double.NaN},
                        new double[] {0.5, 0.6, -0.1, 0, 0},
                        new double[] {1, 0, 0, 0, 2e-6})
                .forEach(row -> assertThatIllegalArgumentException().isThrownBy(() -> sequence.observe(row)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sequence.observe(0.2, 0.2, 0.2, 0.2, 0.2))
                .withMessageContaining("at most 59 rows");
        assertThat(sequence.save()).isEqualTo(before);
        sequence.observe(1 - 1e-6, 0, 0, 0, 0);
        assertThat(Arrays.stream(sequence.mean()).sum()).isCloseTo(1, within(1e-15));
    }

    @Test
    void aMethodDeclinesWithItsReason() {
        assertThatIllegalArgumentException()
                .isThrownBy(RegionSequence.builder("kt", 3)::build)
                .withMessageContaining("for shares");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shares("up", 3).population(9))
                .withMessageContaining("replacement");
        assertThatIllegalArgumentException().isThrownBy(shares("kt", 21)::build).withMessageContaining("at most 20");
        assertThatIllegalArgumentException()
                .isThrownBy(shares("facets", 33)::build)
                .withMessageContaining("at most 32");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> shares("box", 101))
                .withMessageContaining("2 to 100");
        assertThatIllegalArgumentException()
                .isThrownBy(shares("box:star", 3)::build)
                .withMessageContaining("plan");
    }
}

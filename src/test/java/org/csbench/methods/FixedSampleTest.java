package org.csbench.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Reference;
import org.csbench.Runs;
import org.csbench.SequenceBuilder;
import org.csbench.Shape;
import org.csbench.Side;
import org.hipparchus.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The classical intervals for one N, and PRECiSE of a higher order. */
public class FixedSampleTest {
    private static double[] stream(String name, int length) {
        List<List<String>> table = Reference.table("classical-streams.csv");
        int column = table.get(0).indexOf(name);
        return table.stream()
                .skip(1)
                .limit(length)
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }

    public static Stream<List<String>> intervals() {
        return Reference.table("classical.csv").stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("intervals")
    void endpointsAreTheReferences(List<String> row) {
        int plan = Integer.parseInt(row.get(5));
        ConfidenceSequence sequence = Runs.after(Runs.of(row.get(2), 0.05).plan(plan), stream(row.get(1), plan));
        assertThat(sequence.lower()).isCloseTo(Double.parseDouble(row.get(6)), within(1e-7));
        assertThat(sequence.upper()).isCloseTo(Double.parseDouble(row.get(7)), within(1e-7));
    }

    static Stream<List<String>> wealths() {
        return Reference.table("higher-order.csv").stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("wealths")
    void aHigherOrderHasTheReferenceWealth(List<String> row) {
        double expected = Double.parseDouble(row.get(4));
        assertThat(Runs.after(Runs.of(row.get(1), 0.05), stream(row.get(0), Integer.parseInt(row.get(2))))
                        .logWealth(Double.parseDouble(row.get(3))))
                .isCloseTo(expected, within(1e-7 * Math.max(1, Math.abs(expected))));
    }

    @Test
    void aHigherOrderCanBeLooser() {
        double[] stream = new double[100];
        Arrays.fill(stream, 0.1);
        stream[0] = 1;
        assertThat(Runs.after(Runs.of("precise-a-co96:1", 0.05), stream).lower())
                .isCloseTo(0.073, within(5e-4));
        assertThat(Runs.after(Runs.of("precise-a-co96:3", 0.05), stream).lower())
                .isCloseTo(0.060, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,2", "2,2", "1,3000", "17,50", "49,50", "1500,3000", "3000,3000"})
    void gaffkeOnTwoValuesIsClopperAndPearsonsAndErrsLow(int ones, int plan) {
        for (double top : new double[] {1, 1e-200}) {
            double[] stream = new double[plan];
            Arrays.fill(stream, 0, ones, top);
            for (double delta : new double[] {0.95, 0.05, 1e-18}) {
                double lower = Runs.after(Runs.of("gaffke", delta).plan(plan).side(Side.LOWER), stream)
                                .lower()
                        / top;
                assertThat(Beta.regularizedBeta(lower, ones, plan - ones + 1) / delta)
                        .isBetween(1 - 1e-6, 1.0);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hoeffding", "maurer-pontil", "gaffke"})
    void theIntervalIsWholeBeforeThePlanAndStaysAfterIt(String method) {
        SequenceBuilder builder = Runs.of(method, 0.05).plan(200);
        double[] stream = Shape.UNIFORM.draw(300, 0);
        List<Interval> path = Runs.path(builder, stream);
        assertThat(path.subList(0, 199)).containsOnly(new Interval(0, 1));
        assertThat(path.subList(199, 300)).containsOnly(path.get(199));
        assertThat(path.get(199).width()).isLessThan(0.25);

        ConfidenceSequence resumed =
                builder.resume(Runs.after(builder, Arrays.copyOf(stream, 90)).save());
        Arrays.stream(stream).skip(90).forEach(resumed::observe);
        assertThat(builder.resume(resumed.save()).interval()).isEqualTo(path.get(199));
        assertThat(Runs.after(builder.plan(1), 0.5).interval().contains(0.5)).isTrue();
    }
}

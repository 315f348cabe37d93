package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.spi.Feature;
import org.hipparchus.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties that hold over the whole registry. */
class EveryMethodTest {
    static List<String> methods() {
        return Stream.concat(
                        Methods.standard().variants().stream(),
                        Stream.of("lbup:10", "precise-a-co96:3", "precise-r70:literal", "conjmix-eb:5,nested"))
                .toList();
    }

    private static boolean has(String method, Feature feature) {
        return Methods.standard().describe(method).has(feature);
    }

    private static double resolution(String method) {
        return method.matches("a?grapa|halley|lbow|ons|star|ge")
                ? 2e-3
                : method.matches("precise-(co96|r70).*") ? 1e-4 : 1e-8;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void mirroringTheDataMirrorsTheInterval(String method) {
        for (Shape shape : List.of(Shape.BINARY, Shape.UNIFORM, Shape.CONCENTRATED, Shape.ZEROS)) {
            assertMirrors(Runs.of(method, 0.05), Runs.of(method, 0.05), shape, resolution(method));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hr", "up", "fast-up"})
    void mirroringSwapsThePrior(String method) {
        assertMirrors(Runs.of(method + ":0.3,4", 0.05), Runs.of(method + ":4,0.3", 0.05), Shape.ATOMS, 1e-8);
    }

    private static void assertMirrors(SequenceBuilder plain, SequenceBuilder mirror, Shape shape, double tolerance) {
        double[] stream = shape.draw(300, 1);
        List<Interval> reflected = Runs.path(mirror, Runs.mirrored(stream)).stream()
                .map(interval -> new Interval(1 - interval.upper(), 1 - interval.lower()))
                .toList();
        Runs.assertClose(shape.name(), reflected, Runs.path(plain, stream), tolerance, tolerance);
    }

    static Stream<String> betsIgnoreDelta() {
        return methods().stream().filter(method -> !method.matches("hedged.*|conbo|prpl.*|star|ge|asymptotic"));
    }

    @ParameterizedTest
    @MethodSource("betsIgnoreDelta")
    void intervalsNestOverDelta(String method) {
        double[] stream = Shape.ATOMS.draw(300, 0);
        double[] deltas = {0.1, 0.05, 1e-18};
        for (int i = 1; i < deltas.length; i++) {
            Runs.assertClose(
                    method,
                    Runs.path(Runs.of(method, deltas[i]), stream),
                    Runs.path(Runs.of(method, deltas[i - 1]), stream),
                    resolution(method),
                    1);
        }
    }

    @Test
    void portfolioEqualsTheHorseRaceOnBinaryData() {
        for (Shape shape : List.of(Shape.BINARY, Shape.RARE_ONES, Shape.ONES)) {
            double[] stream = shape.draw(2000, 0);
            Runs.assertClose(
                    "up",
                    Runs.path(Runs.of("up:2,0.4", 0.05), stream),
                    Runs.path(Runs.of("hr:2,0.4", 0.05), stream),
                    1e-9,
                    1e-9);
        }
    }

    @Test
    void portfolioKeepsTheTailsThatUnderflow() {
        // On constant data the wealth is a one-dimensional integral: with y = ½, m = 0.01 and a uniform prior it is
        // (hi^(t+1) − lo^(t+1)) / ((t+1)(hi − lo)), where hi = 50 and lo = 0.5/0.99.
        double[] stream = DoubleStream.generate(() -> 0.5).limit(5000).toArray();
        double expected = 5001 * Math.log(50) - Math.log(5001 * (50 - 0.5 / 0.99));
        assertThat(Runs.after(Runs.of("up:1,1", 0.05), stream).logWealth(0.01)).isCloseTo(expected, within(1e-8));
    }

    @Test
    void outerBoundIsThePapersClosedForm() {
        ConfidenceSequence outer = ConfidenceSequence.of("hr-outer", 0.05);
        ConfidenceSequence race = ConfidenceSequence.of("hr", 0.05);
        double lower = 0;
        double sum = 0;
        for (double y : Shape.UNIFORM.draw(500, 0)) {
            outer.observe(y);
            race.observe(y);
            sum += y;
            double t = outer.count();
            double p = sum / t;
            double entropy = -p * Math.log(p) - (1 - p) * Math.log(1 - p);
            double g = (Math.log(20) - t * entropy - Beta.logBeta(sum + 0.5, t - sum + 0.5) + Math.log(Math.PI)) / t;
            lower = Math.max(lower, p - Math.sqrt(g / 2));
            assertThat(outer.lower()).isCloseTo(lower, within(1e-9)).isLessThanOrEqualTo(race.lower());
        }
    }

    @ParameterizedTest
    @MethodSource("readAtEveryStep")
    void aDriftLeavesTheSampleMeanAndThenEmptiesTheIntersection(String method) {
        double[] stream =
                IntStream.range(0, 1500).mapToDouble(i -> i < 200 ? 0.1 : 0.9).toArray();
        ConfidenceSequence sequence = Runs.of(method, 0.05).build();
        boolean leftTheMean = false;
        for (double y : stream) {
            sequence.observe(y);
            leftTheMean |= sequence.upper() < sequence.mean();
        }
        boolean nested = has(method, Feature.NESTED);
        assertThat(leftTheMean).isEqualTo(nested);
        assertThat(Double.isNaN(sequence.lower()) && Double.isNaN(sequence.upper()))
                .isEqualTo(nested);
        assertThat(sequence.mean()).isCloseTo(1190.0 / 1500, within(1e-15));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void savingAndResumingChangesNoBit(String method) {
        SequenceBuilder plain = Runs.of(method, 0.05).range(-1, 1);
        List<SequenceBuilder> builders = new ArrayList<>(List.of(plain));
        if (has(method, Feature.WEALTH)) {
            builders.add(plain.nullMean(0.45).side(has(method, Feature.ONE_SIDED) ? Side.LOWER : Side.BOTH));
        }
        if (has(method, Feature.POPULATION)) {
            builders.add(plain.population(600).nullMean(0.45));
        }
        for (SequenceBuilder builder : builders) {
            ConfidenceSequence unbroken = builder.build();
            ConfidenceSequence resumed = builder.build();
            for (double y : Shape.UNIFORM.draw(600, 5)) {
                if (unbroken.count() % 64 == 0 || unbroken.count() == 50) {
                    resumed = builder.resume(resumed.save());
                }
                unbroken.observe(y);
                resumed.observe(y);
                assertThat(resumed.interval()).isEqualTo(unbroken.interval());
            }
            assertThat(resumed.save()).isEqualTo(unbroken.save());
        }
    }

    static Stream<String> readAtEveryStep() {
        return methods().stream().filter(method -> !method.matches("hoeffding|maurer-pontil|gaffke"));
    }

    static Stream<String> oneSided() {
        return methods().stream().filter(method -> has(method, Feature.ONE_SIDED));
    }

    @ParameterizedTest
    @MethodSource("oneSided")
    void oneSideIsTighterOnThatSideAndMirrors(String method) {
        SequenceBuilder both = Runs.of(method, 0.05);
        double[] stream = Shape.UNIFORM.draw(1500, 0);
        Interval lower = Runs.after(both.side(Side.LOWER), stream).interval();
        assertThat(lower.upper()).isEqualTo(1);
        assertThat(lower.lower()).isGreaterThan(Runs.after(both, stream).lower());
        assertMirrors(both.side(Side.LOWER), both.side(Side.UPPER), Shape.ATOMS, 1e-8);
    }

    static Stream<String> withWealth() {
        return methods().stream().filter(method -> has(method, Feature.WEALTH));
    }

    @ParameterizedTest
    @MethodSource("withWealth")
    void pValueIsTheInverseOfTheGreatestWealthOrWithoutIntersectionThePresentOne(String method) {
        ConfidenceSequence sequence = Runs.of(method, 0.05).nullMean(0.45).build();
        double greatest = 0;
        for (double y : Shape.UNIFORM.draw(400, 1)) {
            sequence.observe(y);
            greatest = Math.max(has(method, Feature.NESTED) ? greatest : 0, sequence.logWealth(0.45));
            assertThat(sequence.logEValue()).isCloseTo(sequence.logWealth(0.45), within(1e-7));
            assertThat(sequence.logPValue()).isCloseTo(-greatest, within(1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource("withWealth")
    void wealthStartsAtMostAtOneAndIsANumberOnEveryShape(String method) {
        assertThat(Runs.of(method, 0.05).build().logWealth(0.3)).isLessThan(1e-8);
        for (Shape shape : Shape.values()) {
            ConfidenceSequence sequence = Runs.after(Runs.of(method, 0.05), shape.draw(60, 0));
            for (double m : new double[] {1e-200, 1e-12, 0.31, 1 - 1e-16}) {
                assertThat(sequence.logWealth(m)).as("%s at %s", shape, m).isFinite();
            }
        }
    }
}

package org.csbench.internal.harness.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Methods;
import org.csbench.NamedMethod;
import org.csbench.Side;
import org.csbench.internal.external.Generators;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Toy;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.Gambler;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
class SoundnessTest {
    static Stream<String> validMethods() {
        return Methods.standard().variants().stream()
                .filter(name -> !Methods.standard().describe(name).has(Feature.INVALID));
    }

    private static Problem mean(Methods methods) {
        return Problem.all(methods, Generators.NONE).get(0);
    }

    private static List<Subject> subjects(String name) {
        return Soundness.subjects(mean(Methods.standard()), name, 1);
    }

    @ParameterizedTest
    @MethodSource("validMethods")
    @Tag("slow")
    void everyBuiltInMethodIsSound(String name) {
        List<Subject> subjects = subjects(name);
        Stream<Function<Subject, Finding>> checks = Stream.of(
                StreamChecks::bounds,
                StreamChecks::degenerate,
                StreamChecks::nesting,
                StreamChecks::determinism,
                SurvivingMeans::check);
        assertThat(checks.map(check -> check.apply(subjects.get(0)))).noneMatch(Finding::isFault);
        assertThat(subjects.stream()
                        .flatMap(each -> Stream.of(Validity.exactCoverage(each), Validity.exactWealth(each))))
                .noneMatch(Finding::isFault);
    }

    static Stream<Arguments> methodsOfOtherProblems() {
        return Problem.all(Methods.standard(), Generators.NONE).stream()
                .filter(problem -> !List.of("mean", "maximum").contains(problem.family()))
                .flatMap(problem -> problem.methods().stream()
                        .map(method -> Arguments.of(Named.of(problem.family(), problem), method)));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("methodsOfOtherProblems")
    void soIsEveryMethodOfAnotherProblem(Problem problem, String name) {
        assertThat(Soundness.faults(problem, name)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"fast-up,LOWER", "fast-up,UPPER", "hedged,LOWER", "hedged,UPPER", "conbo,LOWER", "prpl-eb,UPPER"})
    @Tag("slow")
    void oneSidedFormsAreValid(String name, Side side) {
        Problem mean = mean(Methods.standard());
        for (Toy toy : mean.testbed().toys().subList(0, 3)) {
            Toy sided = new Toy(toy.options().withSide(side), "", toy.rows(), toy.chances(), toy.steps());
            Subject subject = Subject.of(mean, name, sided, 1);
            assertThat(Validity.exactCoverage(subject).outcome()).isEqualTo(Finding.Outcome.PASS);
            assertThat(Validity.exactWealth(subject).isFault()).isFalse();
        }
    }

    @Test
    void simulationPassesTheDefaultAndFailsTheCentralLimit() {
        assertThat(Validity.simulatedCoverage(subjects("fast-up").get(0)).outcome())
                .isEqualTo(Finding.Outcome.PASS);
        assertThat(Validity.simulatedCoverage(subjects("clt").get(0)).stream()).hasSize(30);
    }

    private static Map<String, Finding> faults(Function<Settings, Procedure> procedures, Feature... features) {
        Map<String, Finding> faults = new TreeMap<>();
        Methods methods = Methods.standard().with(new NamedMethod("broken", procedures, features));
        Soundness.faults(mean(methods), "broken").forEach(finding -> faults.put(finding.check(), finding));
        assertThat(faults).isNotEmpty();
        return faults;
    }

    @Test
    void catchesAMethodThatPeeksAtTheCurrentObservation() {
        Map<String, Finding> faults = faults(settings -> new Peeker(), Feature.WEALTH, Feature.NESTED);
        assertThat(faults.get("exact wealth").stream()).hasSize(1);
        assertThat(faults).containsKey("exact coverage");
    }

    /** The horse race, but for a bet that already counts the value it is placed on. */
    private static final class Peeker implements Gambler {
        private double count;
        private double sum;
        private double logScore;

        @Override
        public void observe(double y) {
            count++;
            sum += y;
            double bet = (sum + 0.5) / (count + 1);
            logScore += y * Math.log(bet) + (1 - y) * Math.log(1 - bet);
        }

        @Override
        public double logWealth(double m) {
            return logScore - sum * Math.log(m) - (count - sum) * Math.log(1 - m);
        }
    }

    @Test
    void catchesAThresholdThatIsTooLow() {
        Map<String, Finding> faults = faults(
                settings -> new Altered(Math.min(0.99, 3 * settings.delta()), (run, lower) -> lower), Feature.NESTED);
        assertThat(faults.get("exact coverage").detail()).contains("above delta 0.05");
        assertThat(faults.get("exact coverage").stream()).hasSizeLessThanOrEqualTo(10);
    }

    @Test
    void shrinksAFaultToItsShortestStream() {
        Map<String, Finding> faults = faults(
                settings -> new Altered(settings.delta(), (run, lower) -> run.count() == 7 ? -0.1 : lower),
                Feature.NESTED);
        assertThat(faults.get("bounds").stream()).containsExactly(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
        assertThat(faults.get("nesting").stream()).hasSize(7);
    }

    @Test
    void catchesRandomness() {
        Random shared = new Random(0);
        assertThat(faults(settings -> new Altered(settings.delta(), (run, lower) -> lower * shared.nextDouble())))
                .containsOnlyKeys("determinism");
    }

    @Test
    void reportsACrashWithItsStream() {
        Map<String, Finding> faults = faults(settings -> new Altered(settings.delta(), (run, lower) -> {
            if (run.mean() == 1) {
                throw new ArithmeticException("log of zero");
            }
            return lower;
        }));
        assertThat(faults.values()).singleElement().satisfies(finding -> {
            assertThat(finding.detail()).contains("log of zero");
            assertThat(finding.stream()).containsExactly(1.0);
        });
    }

    @ParameterizedTest
    @CsvSource({"0.62,0.63", "0.3,0.31", "0.9,0.905", "0.05,0.1"})
    @Tag("slow")
    void catchesAGamblerThatAbstainsOnAnIsland(double from, double to) {
        Map<String, Finding> faults = faults(
                settings -> new Abstainer(ConfidenceSequence.of("hr", 0.05), from, to), Feature.WEALTH, Feature.NESTED);
        assertThat(faults).containsOnlyKeys("surviving means");
        double mean = Double.parseDouble(
                faults.get("surviving means").detail().replaceFirst(".* excludes ([\\d.]+),.*", "$1"));
        assertThat(mean).isBetween(from, to);
    }

    @Test
    void theSmallStepsOfARegretBoundAreOnlyAWarning() {
        assertThat(SurvivingMeans.check(subjects("precise-co96").get(0)).outcome())
                .isEqualTo(Finding.Outcome.WARN);
        assertThat(SurvivingMeans.check(subjects("fast-up").get(0)).outcome()).isEqualTo(Finding.Outcome.PASS);
    }

    /** Its wealth is a martingale at every mean. */
    private record Abstainer(ConfidenceSequence run, double from, double to) implements Gambler {
        @Override
        public void observe(double y) {
            run.observe(y);
        }

        @Override
        public double logWealth(double m) {
            return m > from && m < to ? 0 : run.logWealth(m);
        }
    }

    /** Spends a random δ, uniform up to a multiple of the one asked for, so it is valid if that is at most 2. */
    private static Procedure randomDelta(Settings settings, double multiple) {
        double share = multiple * new SplittableRandom(settings.seed()).nextDouble(1e-3, 1 - 1e-3);
        return new Altered(Math.min(0.999, share * settings.delta()), (run, lower) -> lower);
    }

    @Test
    void aRandomisedMethodIsJudgedOverItsSeeds() {
        Methods methods = Methods.standard()
                .with(new NamedMethod("fair", settings -> randomDelta(settings, 2), Feature.RANDOMISED));
        assertThat(Soundness.faults(mean(methods), "fair")).isEmpty();
        assertThat(faults(settings -> randomDelta(settings, 20), Feature.RANDOMISED))
                .containsKeys("exact coverage", "simulated coverage");
    }

    @Test
    void aMethodIsCheckedWithEachPlanThatItMayGet() {
        Function<Settings, Procedure> bolderWithAPlan =
                settings -> new Altered(settings.plan().isPresent() ? 0.9 : settings.delta(), (run, lower) -> lower);
        assertThat(faults(bolderWithAPlan, Feature.PLAN).keySet())
                .contains("exact coverage, planned")
                .allMatch(check -> check.endsWith(", planned"));
        assertThat(faults(bolderWithAPlan, Feature.NEEDS_PLAN)).containsKey("exact coverage");
    }

    @Test
    void aMethodThatClaimsNoGuaranteeIsNeverSound() {
        assertThat(faults(settings -> new Altered(settings.delta(), (run, lower) -> lower), Feature.INVALID))
                .containsOnlyKeys("guarantee");
        assertThat(Soundness.check(mean(Methods.standard()), "clt", finding -> {}))
                .anyMatch(Finding::isFault);
    }

    /** The horse race with its lower endpoint tampered with. */
    private record Altered(ConfidenceSequence run, BiFunction<ConfidenceSequence, Double, Double> tamper)
            implements Estimator {
        Altered(double delta, BiFunction<ConfidenceSequence, Double, Double> tamper) {
            this(ConfidenceSequence.of("hr", delta), tamper);
        }

        @Override
        public void observe(double y) {
            run.observe(y);
        }

        @Override
        public double lower() {
            return tamper.apply(run, run.lower());
        }

        @Override
        public double upper() {
            return run.upper();
        }
    }
}

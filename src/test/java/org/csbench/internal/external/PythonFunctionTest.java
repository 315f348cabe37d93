package org.csbench.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.csbench.ConfidenceSequence;
import org.csbench.Installed;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.PolicySequence;
import org.csbench.QuantileSequence;
import org.csbench.RegionSequence;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PythonFunctionTest {
    private static final Interval EMPTY = new Interval(Double.NaN, Double.NaN);

    @TempDir
    Path directory;

    @BeforeEach
    void needsNumPy() {
        Installed.NUMPY.assume();
    }

    private static Plugins plugins(String target) {
        return new Plugins(
                List.of(), List.of(), List.of(PythonFunction.parse("mine=" + target)), Duration.ofSeconds(4));
    }

    private Methods withSource(String source) throws IOException {
        return plugins(Files.writeString(directory.resolve("a method.py"), "import os, time, numpy as np\n" + source)
                        + ":f")
                .load();
    }

    @Test
    @Tag("slow")
    void theStarterIsPlugInBernsteinAndSound() {
        Methods methods = plugins("examples/starter/my.py:my_cs").load();
        PluginsTest.assertAgree(methods, "mine", "prpl-eb");
        assertThat(Soundness.faults(new Registry(methods, "").problems().get(0), "mine"))
                .isEmpty();
    }

    @Test
    void printsHarmNothingAndEndpointsAreCutToTheRange() throws IOException {
        SequenceBuilder mine = withSource(
                        """
                print("loading")
                def f(x, delta):
                    print("x" * 100_000); os.write(1, b"from C"); x[:] = 0
                    return [-np.inf, 0.75, np.nan, 1.5, 0.25], (2, 0.5, np.nan, 2, 0.5)
                """)
                .builder("mine");
        assertThat(mine.intervals(new double[5]))
                .containsExactly(new Interval(0, 1), EMPTY, EMPTY, EMPTY, new Interval(0.25, 0.5));
        assertThat(mine.intervals(new double[0])).isEmpty();
    }

    @Test
    void aSequenceCanBeReadStepByStepAndTheFunctionTimesItself() throws IOException {
        Methods methods = withSource(
                "def f(x, delta, count, top):\n time.sleep(0.05); return x / len(range(count)), x * 0 + top");
        long before = ReportedTime.nanos();
        try (ConfidenceSequence sequence = methods.builder("mine:4,0.9").build()) {
            assertThat(sequence.interval()).isEqualTo(new Interval(0, 1));
            for (int t = 1; t <= 20; t++) {
                sequence.observe(t / 32.0);
            }
            assertThat(sequence.interval()).isEqualTo(new Interval(20 / 128.0, 0.9));
        }
        assertThat(ReportedTime.nanos() - before).isGreaterThanOrEqualTo(50_000_000);
        assertThatThrownBy(() -> methods.describe("mine:four")).hasMessageContaining("'four' is not a number");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1 / 0 | a method.py, line 3, in f: ZeroDivisionError: division by zero",
                "return x[1:], x | two arrays of length 2, but their shapes are (1,) and (2,)",
                "return | must return two arrays, lower and upper, but gave NoneType",
                "return x, np.ma.array(x, mask=[0, 1]) | an endpoint at step 2 is masked",
                "return x * np.nan, x | gave [NaN, 1.0] at step 1",
                "raise SystemExit('no licence') | SystemExit: no licence",
                "print('last words'); os._exit(3) | exited with status 3 on 'stream 2 both none none none'; it said: last words",
                "time.sleep(100) | did not answer 'stream 2 both none none none' within 4.0 s"
            })
    @Tag("slow")
    void aFaultFailsThatRunAlone(String fault, String message) throws IOException {
        SequenceBuilder mine = withSource("def f(x, delta):\n if x[0] == 1: " + fault + "\n return x, x + 0.5")
                .builder("mine");
        assertThatThrownBy(() -> mine.intervals(new double[] {1, 1}))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining(message);
        assertThat(mine.intervals(new double[] {0.25})).containsExactly(new Interval(0.25, 0.75));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "import absent | line 2, in <module>: ModuleNotFoundError: No module named 'absent'",
                "def f(: | SyntaxError",
                "def g(x, delta): pass | has no function 'f'; it has g",
                "f = lambda x, delta: 0; f.features = 'wealth' | unknown feature 'wealth'",
                "f = lambda x, delta: 0; f.problem = 'median' | unknown problem 'median'",
                "f = lambda x, delta: 0; f.cost = -1 | its cost is wrong"
            })
    void aFileThatCannotServeIsRefusedAtOnce(String source, String message) {
        assertThatThrownBy(() -> withSource(source).describe("mine"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFunctionEntersItsOwnProblemAlone() throws IOException {
        Methods methods =
                withSource("def f(x, delta, shift, p): return x - np.inf, x + p + shift\nf.problem = 'quantile'");
        assertThat(QuantileSequence.builder(methods, "mine:2", 0.25).intervals(new double[] {-7}))
                .containsExactly(new Interval(Double.NEGATIVE_INFINITY, -4.75));
        assertThat(new Catalogue(methods, "quantile").variants()).contains("mine");
        assertThat(methods.variants()).doesNotContain("mine");
        assertThatThrownBy(() -> PolicySequence.builder(methods, "mine"))
                .hasMessageContaining("f.problem = \"policy\"");
    }

    @Test
    void aMethodForTheMeanMayHaveTheNameOfAnotherProblemsMethod() {
        PythonFunction box = PythonFunction.parse("box=examples/starter/my.py:my_cs");
        Methods methods = new Plugins(List.of(), List.of(), List.of(box), Duration.ofSeconds(30)).load();
        assertThat(methods.describe("box").has(Feature.EXTERNAL)).isTrue();
        assertThat(new Catalogue(methods, "vector").describe("box").has(Feature.EXTERNAL))
                .isFalse();
    }

    @Test
    void aPolicysLogCanBeReadRowByRow() throws IOException {
        Methods methods = withSource(
                "def f(r, w, delta, max_weight): return r.cumsum() / 4, w / max_weight\nf.problem = 'policy'");
        try (PolicySequence value =
                PolicySequence.builder(methods, "mine").maxWeight(4).build()) {
            value.observe(1, 2);
            value.observe(0.5, 3);
            assertThat(value.interval()).isEqualTo(new Interval(0.375, 0.75));
        }
    }

    @Test
    void aVectorsBoundsAreThoseOfItsCoordinates() throws IOException {
        Methods methods =
                withSource("def f(x, delta, shares): return x - 0.125, x + 0.125 + shares\nf.problem = 'vector'");
        try (RegionSequence regions = RegionSequence.builder(methods, "mine", 3).build()) {
            assertThat(regions.region().coordinate(2).width()).isCloseTo(1, within(1e-6));
            regions.observe(1, 1, 1);
            regions.observe(0.5, 0.75, 0.25);
            assertThat(regions.region().difference(1, 2).lower()).isCloseTo(0.25, within(1e-6));
        }
    }

    @Test
    void aBetRuleIsPlayedAsTheBuiltInOneIs() throws IOException {
        Methods methods = withSource(
                """
                def f(x, delta, m):
                    t = np.arange(2, len(x) + 2)
                    mean = np.r_[0.5, (0.5 + x.cumsum()) / t]
                    variance = np.r_[0.25, (0.25 + ((x - mean[1:]) ** 2).cumsum()) / t]
                    gap = mean[:-1, None] - m
                    return gap / (variance[:-1, None] + gap**2)
                f.bet_clip = 0.5
                """);
        PluginsTest.assertAgree(methods, "mine", "agrapa");
    }

    @Test
    void aMalformedOptionIsRefused() {
        assertThatThrownBy(() -> plugins("my.py"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("NAME=FILE:FUNCTION");
        assertThatThrownBy(() -> plugins("absent.py:f")).hasMessage("absent.py: no such file");
    }

    @Test
    void attributesDeclareWhatTheFunctionIsGiven() throws IOException {
        Methods methods = withSource(
                """
                def f(x, delta, plan, side="both", population=None):
                    return x * 0 + plan / population, x * 0 + (1 if side == "lower" else 0.5)
                f.label, f.cost, f.features = "Δ; mine", (200, 0.5), ["needs-plan", "one-sided", "population"]
                """);
        MethodInfo info = methods.describe("mine");
        assertThat(info.label()).isEqualTo("Δ; mine");
        assertThat(info.cost()).isEqualTo(new Cost(200, 0.5));
        assertThat(List.of(Feature.WHOLE_STREAM, Feature.EXTERNAL, Feature.NEEDS_PLAN))
                .allMatch(info::has);
        assertThat(methods.builder("mine")
                        .plan(10)
                        .population(40)
                        .side(Side.LOWER)
                        .intervals(new double[1]))
                .containsExactly(new Interval(0.25, 1));
    }

    @Test
    void aRandomisedFunctionFollowsASeedThatIsNotTheStreams() throws IOException {
        SequenceBuilder mine = withSource(
                        """
                def f(x, delta, seed):
                    return np.random.uniform(size=1), 1 + np.random.default_rng(seed).uniform(size=1)
                f.features = "randomised"
                """)
                .builder("mine");
        List<Interval> first = mine.seed(0).intervals(new double[1]);
        assertThat(mine.seed(1).intervals(new double[1])).isNotEqualTo(first);
        assertThat(mine.seed(0).intervals(new double[1])).isEqualTo(first);
        // The first uniform of RandomState(0), from which the stream of seed 0 is drawn.
        assertThat(first.get(0).lower()).isNotEqualTo(0.5488135039273248);
    }

    @ParameterizedTest
    @CsvSource({"x.var(), later values change", "1 / len(x), length changes"})
    @Tag("slow")
    void checkShowsTheTwoStreamsOfAFunctionThatLooksAhead(String peek, String message) throws IOException {
        Methods methods = withSource("def f(x, delta):\n return x * 0, x * 0 + 1 - 1e-3 * " + peek);
        Finding fault = Soundness.faults(new Registry(methods, "").problems().get(0), "mine").stream()
                .filter(finding -> finding.check().equals("look-ahead"))
                .findFirst()
                .orElseThrow();
        assertThat(fault.detail()).contains(message);
        assertThat(fault.stream()).hasSize(2).startsWith(fault.twin().get(0)).isNotEqualTo(fault.twin());
    }

    @Test
    void aFunctionInAPackageFindsItsHelpersAndItsFingerprintFollowsThem() throws IOException {
        Path home = Files.createDirectory(directory.resolve("bounds"));
        Files.writeString(home.resolve("__init__.py"), "");
        Files.writeString(home.resolve("near.py"), "from bounds.far import TOP");
        Files.writeString(home.resolve("far.py"), "TOP = 0.5");
        Plugins plugins = plugins(
                Files.writeString(home.resolve("cs.py"), "from . import near\ndef f(x, delta): return x, x + near.TOP")
                        + ":f");
        assertThat(plugins.load().builder("mine").intervals(new double[1])).containsExactly(new Interval(0, 0.5));
        String before = plugins.fingerprint();
        Files.writeString(home.resolve("unused.py"), "");
        assertThat(plugins.fingerprint()).isEqualTo(before);
        Files.writeString(home.resolve("far.py"), "TOP = 0.6");
        assertThat(plugins.fingerprint()).isNotEqualTo(before);
    }
}

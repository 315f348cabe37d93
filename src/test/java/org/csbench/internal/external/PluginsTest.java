package org.csbench.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.spi.ToolProvider;
import java.util.stream.DoubleStream;
import org.csbench.ConfidenceSequence;
import org.csbench.Installed;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.spi.Arguments;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
    private static final double[] STREAM = new SplittableRandom(0).doubles(300).toArray();

    @TempDir
    Path directory;

    private static Methods withProgram(String command, double timeoutSeconds) {
        return new Plugins(List.of(), List.of("mine=" + command), List.of(), Duration.ofMillis((long)
                        (1000 * timeoutSeconds)))
                .load();
    }

    private static Interval finalInterval(Methods methods, String name) {
        try (ConfidenceSequence sequence = methods.builder(name).build()) {
            DoubleStream.of(STREAM).forEach(sequence::observe);
            return sequence.interval();
        }
    }

    private Path exampleJar() {
        Path classes = directory.resolve("classes");
        Path jar = directory.resolve("my.jar");
        run(
                "javac",
                "-proc:none",
                "-cp",
                "target/classes",
                "-d",
                classes.toString(),
                "examples/plugin/example/TwoBets.java",
                "examples/plugin/example/UnionHoeffding.java",
                "examples/plugin/example/UnionBand.java",
                "examples/plugin/example/FixedStake.java",
                "examples/plugin/example/UnionBox.java");
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".", "-C", "examples/plugin", "META-INF");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    @Test
    void theExampleJarAddsTwoSoundMethods() {
        Methods methods = new Plugins(List.of(exampleJar().toFile()), List.of(), List.of(), Duration.ZERO).load();
        assertThat(methods.variants()).contains("two-bets", "union-hoeffding", "hr");
        for (String name : List.of("two-bets", "union-hoeffding")) {
            assertThat(Soundness.faults(new Registry(methods, "").problems().get(0), name))
                    .isEmpty();
            assertThat(finalInterval(methods, name).contains(0.5)).isTrue();
            assertThat(finalInterval(methods, name).width()).isLessThan(0.35);
        }
    }

    @Test
    void theStarterInJavaIsTheOnlineNewtonStep() {
        Path jar = directory.resolve("starter.jar");
        run(
                "javac",
                "-proc:none",
                "-encoding",
                "US-ASCII",
                "-cp",
                "target/classes",
                "-d",
                directory.toString(),
                "examples/starter/my-method/MyMethod.java");
        run(
                "jar",
                "cf",
                jar.toString(),
                "-C",
                directory.toString(),
                ".",
                "-C",
                "examples/starter/my-method",
                "META-INF");
        assertAgree(new Plugins(List.of(jar.toFile()), List.of(), List.of(), Duration.ZERO).load(), "mine", "ons");
    }

    @Test
    void theExampleProgramIsTheHorseRaceAndServesRunAfterRun() {
        Installed.PYTHON.assume();
        Methods methods = withProgram("python3 examples/horse_race.py", 30);
        assertThat(methods.describe("mine").has(Feature.WEALTH)).isTrue();
        for (String prior : List.of("", ":2,3")) {
            Interval expected = finalInterval(Methods.standard(), "hr" + prior);
            assertThat(finalInterval(methods, "mine" + prior).lower()).isCloseTo(expected.lower(), within(1e-9));
            assertThat(finalInterval(methods, "mine" + prior).upper()).isCloseTo(expected.upper(), within(1e-9));
        }
    }

    @Test
    void theExampleInRIsPlugInHoeffding() {
        Installed.R.assume();
        Methods methods = withProgram("Rscript examples/hoeffding.R", 30);
        assertThat(methods.describe("mine").label()).isEqualTo("Hoeffding in R");
        assertThat(methods.describe("mine").cost().nanos()).isEqualTo(100);
        assertThat(methods.describe("mine").has(Feature.NESTED)).isTrue();
        assertAgree(methods, "mine", "prpl-hoeffding");
    }

    /** At every step of a stream that fills several pipes, and again in a second run of the same process. */
    static void assertAgree(Methods methods, String name, String builtIn) {
        double[] stream = new SplittableRandom(1).doubles(20_000, 1, 5).toArray();
        for (double delta : new double[] {0.05, 0.001}) {
            List<Interval> actual =
                    methods.builder(name).range(1, 5).delta(delta).intervals(stream);
            List<Interval> expected =
                    methods.builder(builtIn).range(1, 5).delta(delta).intervals(stream);
            for (ToDoubleFunction<Interval> end :
                    List.<ToDoubleFunction<Interval>>of(Interval::lower, Interval::upper)) {
                assertThat(actual.stream().mapToDouble(end).toArray())
                        .containsExactly(expected.stream().mapToDouble(end).toArray(), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "echo fine | with 'fine', not 'ok NANOSECONDS'",
                "echo ok 5; head -c 8 /dev/zero | exited with status 0 on 'stream 1 both none none none'",
                "printf 'ok 5\\n%024d' 0 | with more than 2 numbers"
            })
    void aMalformedStreamIsNotBelieved(String answer, String message) throws IOException {
        Path script = Files.writeString(
                directory.resolve("whole.sh"),
                "while read word rest && [ $word = start ]; do echo version 2; done; head -c 8 > /dev/null; " + answer);
        assertThatThrownBy(() -> withProgram("sh " + script, 5).builder("mine").intervals(new double[1]))
                .hasMessageContaining(message);
    }

    private String script(String onObserve) throws IOException {
        Path script = directory.resolve("a method.sh");
        Files.writeString(
                script,
                "while read word y; do if [ $word = start ]; then echo interval; elif [ $y = 0.5 ]; then " + onObserve
                        + "; else echo 0.25 0.75; fi; done\n");
        return "sh '" + script + "'";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "sleep 100 | did not answer 'observe 0.5' within 2.0 s",
                "echo out of memory >&2; exit 3 | exited with status 3 on 'observe 0.5'; it said: out of memory",
                "echo hello | with 'hello', not 'empty' or two numbers",
                "echo 0.9 0.1 | with '0.9 0.1'",
                "echo nan 1 | with 'nan 1'",
                "cat /dev/zero | a line of over 1000 characters"
            })
    void aFaultFailsThatRunAlone(String behaviour, String message) throws IOException {
        Methods methods = withProgram(script(behaviour), 2);
        try (ConfidenceSequence sequence = methods.builder("mine").build()) {
            sequence.observe(0.1);
            assertThatThrownBy(() -> sequence.observe(0.5))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining(message);
        }
        assertThat(finalInterval(methods, "mine")).isEqualTo(new Interval(0.25, 0.75));
    }

    @Test
    void aProgramThatCannotStartFailsOnlyWhenItIsRun() {
        Methods methods = withProgram(directory.resolve("absent").toString(), 2);
        assertThat(methods.describe("mine").label()).isEqualTo("mine");
        assertThatThrownBy(() -> methods.builder("mine").build()).hasMessageContaining("did not start");
    }

    @Test
    void theFingerprintFollowsTheProgramsFile() throws IOException {
        Plugins plugins = new Plugins(List.of(), List.of("mine=" + script("echo empty")), List.of(), Duration.ZERO);
        String before = plugins.fingerprint();
        assertThat(plugins.fingerprint()).isEqualTo(before);
        script("echo 0 1");
        assertThat(plugins.fingerprint()).isNotEqualTo(before);
    }

    @Test
    void aJarMayOfferAQuantileMethodAlone() throws IOException {
        Path services = Files.createDirectories(directory.resolve("parts/META-INF/services"));
        Files.writeString(services.resolve(QuantileMethod.class.getName()), Unstartable.class.getName());
        Path jar = directory.resolve("quantile.jar");
        run("jar", "cf", jar.toString(), "-C", directory.resolve("parts").toString(), ".");
        Methods methods = new Plugins(List.of(jar.toFile()), List.of(), List.of(), Duration.ZERO).load();
        assertThat(new Catalogue(methods, "quantile").variants()).contains("unstartable");
    }

    public static final class Unstartable implements QuantileMethod {
        @Override
        public String name() {
            return "unstartable";
        }

        @Override
        public MethodInfo describe(Arguments arguments) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Estimator start(Arguments arguments, Settings settings, double p) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void aJarWithoutMethodsIsRefused() throws IOException {
        Path text = Files.writeString(directory.resolve("text.jar"), "not a jar");
        assertThatThrownBy(() -> new Plugins(List.of(text.toFile()), List.of(), List.of(), Duration.ZERO).load())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("text.jar: not a readable jar");
    }
}

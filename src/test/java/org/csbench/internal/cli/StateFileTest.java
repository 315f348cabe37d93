package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.spi.Feature;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StateFileTest {
    private static final String MONDAY = Outcome.sample("beta:1,3", 120, 1);
    private static final String TUESDAY = Outcome.sample("beta:1,3", 80, 2);

    @TempDir
    Path directory;

    private Path state;

    @BeforeEach
    void name() {
        state = directory.resolve("state.txt");
    }

    private Outcome feed(String input, String options) {
        return Outcome.of(input, "interval - --format csv " + (options + " --state").strip(), state);
    }

    static Stream<String> resumesToTheLastBit() {
        return Stream.concat(
                Methods.standard().variants().stream()
                        .filter(name -> Methods.standard().describe(name).has(Feature.STATE))
                        .map(name -> "--method " + name),
                Stream.of("--null 0.3 --side upper", "--population 300 --method hedged", "--method hr --method cb"));
    }

    @ParameterizedTest
    @MethodSource
    void resumesToTheLastBit(String options) {
        feed(MONDAY, options).succeeded();
        assertThat(feed(TUESDAY, options).succeeded().out())
                .isEqualTo(Outcome.of(MONDAY + TUESDAY, "interval - --format csv " + options)
                        .out());
    }

    /** The fixture was saved after MONDAY by the first release. Users hold such files, so it stays as it is. */
    @Test
    void readsVersion1() throws IOException {
        String options = "--method fast-up --method hedged --null 0.3";
        Files.copy(Path.of("src/test/resources/state/interval-1.txt"), state);
        feed(MONDAY, options).refused("already counted");
        Outcome resumed = feed(TUESDAY, options);
        Outcome unbroken = Outcome.of(MONDAY + TUESDAY, "interval - --format csv " + options);
        for (String column : List.of("t", "lower", "upper", "log_p_value")) {
            for (int row = 0; row < 2; row++) {
                assertThat(Double.parseDouble(resumed.column(column).get(row)))
                        .isCloseTo(Double.parseDouble(unbroken.column(column).get(row)), within(1e-7));
            }
        }
    }

    /** The first release saved the state after MONDAY, and printed the table on resuming it with TUESDAY. */
    @Test
    void resumesEveryReleasedMethodAsTheReleaseDid() throws IOException {
        Path fixtures = Path.of("src/test/resources/state");
        Files.copy(fixtures.resolve("interval-1-every-method.txt"), state);
        Outcome released =
                new Outcome(0, Files.readString(fixtures.resolve("interval-1-every-method-resumed.csv")), "");
        List<String> methods = released.column("method");
        Outcome resumed = feed(TUESDAY, "--method " + String.join(" --method ", methods));
        assertThat(resumed.column("method")).hasSize(29).isEqualTo(methods);
        for (String column : List.of("t", "mean", "lower", "upper")) {
            for (int row = 0; row < methods.size(); row++) {
                assertThat(Double.parseDouble(resumed.column(column).get(row)))
                        .as("%s of %s", column, methods.get(row))
                        .isCloseTo(Double.parseDouble(released.column(column).get(row)), within(1e-7));
            }
        }
    }

    @Test
    void aRefusalLeavesTheFileAsItWas() throws IOException {
        feed(MONDAY, "").succeeded();
        byte[] before = Files.readAllBytes(state);
        feed(TUESDAY, "--method hr").refused("method 'fast-up', not 'hr'");
        feed(TUESDAY, "--delta 0.1").refused("delta");
        feed(TUESDAY, "--range 0,2").refused("range");
        feed(TUESDAY + "7\n", "").refused("line 81");
        feed(MONDAY, "").refused("--allow-repeat");
        feed("y\r\n" + MONDAY + TUESDAY, "--shuffle 3").refused("already counted");
        assertThat(state).hasBinaryContent(before);
        assertThat(directory.toFile().list()).containsExactly("state.txt");
        assertThat(feed(MONDAY, "--allow-repeat").last("t")).isEqualTo(240);
    }

    @Test
    void aShortInputCountsAsARepeatOnlyIfItIsWhollyEqual() {
        feed("0\n1\n", "").succeeded();
        feed("0\n1\n", "").refused("already counted");
        assertThat(feed("0\n1\n1\n", "").last("t")).isEqualTo(5);
    }

    @Test
    void aStateThatHasStoppedTakesNoMoreRows() {
        double stop = feed(MONDAY, "--stop-width 0.5").last("t");
        assertThat(feed(MONDAY, "--stop-width 0.5").last("t")).isEqualTo(stop);
        assertThat(feed(MONDAY, "").err()).contains("warning: the first 8 values equal an input");
    }

    @Test
    void anyDamageIsRefused() throws IOException {
        feed(MONDAY, "--method hr").succeeded();
        String sound = Files.readString(state);
        Random random = new Random(0);
        for (int round = 0; round < 60; round++) {
            int at = random.nextInt(sound.length() - 2);
            String damaged = sound.substring(0, at) + (round % 2 == 0 ? "" : "#" + sound.substring(at + 1));
            Files.writeString(state, damaged);
            feed(TUESDAY, "--method hr").refused("state.txt", "left as it is");
            assertThat(Files.readString(state)).isEqualTo(damaged);
        }
        Files.writeString(state, sound.replaceFirst(" 1\n", " 2\n"));
        feed(TUESDAY, "--method hr").refused("version '2'");
        Files.writeString(state, "\uFEFF" + sound.replace("\n", "\r\n"));
        feed(TUESDAY, "--method hr").succeeded();
    }

    @Test
    void doesNotOverwriteWhatAnotherCommandSavedMeanwhile() {
        ByteArrayInputStream slow = new ByteArrayInputStream(MONDAY.getBytes(StandardCharsets.UTF_8)) {
            @Override
            public void close() {
                feed(TUESDAY, "").succeeded();
            }
        };
        Outcome loser = Outcome.of(slow, "interval - --state", state);
        assertThat(loser.status()).isOne();
        assertThat(loser.err()).contains("another command changed it");
        assertThat(feed(MONDAY, "").last("t")).isEqualTo(200);
    }
}

package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.cli.Outcome;
import org.csbench.spi.Feature;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
                        .map(name -> "--plan 200 --seed 1 --method " + name),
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
        feed(TUESDAY, "--method hr").refused("method 'stakes', not 'hr'");
        feed(TUESDAY, "--delta 0.1").refused("delta");
        feed(TUESDAY, "--range 0,2").refused("range");
        feed(TUESDAY + "7\n", "").refused("line 81");
        feed(MONDAY, "").refused("--allow-repeat");
        feed("y\r\n" + MONDAY + TUESDAY, "--shuffle 3").refused("already counted");
        assertThat(state).hasBinaryContent(before);
        assertThat(filesBesideTheLock()).containsExactly("state.txt");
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
        feed(MONDAY, "").refused("the first 8 values repeat an input");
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
        Files.writeString(state, sound.replaceFirst(" 4\n", " 5\n"));
        feed(TUESDAY, "--method hr").refused("version '5'");
        Files.writeString(state, "\uFEFF" + sound.replace("\n", "\r\n"));
        feed(TUESDAY, "--method hr").succeeded();
    }

    @Test
    void doesNotOverwriteWhatAnotherCommandSavedMeanwhile() {
        ByteArrayInputStream slow = new ByteArrayInputStream(MONDAY.getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                if (pos == 0) {
                    feed(TUESDAY, "").succeeded();
                }
                return super.read(target, offset, length);
            }
        };
        Outcome loser = Outcome.of(slow, "interval - --state", state);
        assertThat(loser.status()).isOne();
        assertThat(loser.err()).contains("another command changed it");
        assertThat(feed(MONDAY, "").last("t")).isEqualTo(200);
    }

    private List<String> filesBesideTheLock() {
        return Stream.of(directory.toFile().list())
                .filter(name -> !name.endsWith(".lock"))
                .toList();
    }

    @Test
    void clearsTheDraftOfAKilledSave() throws IOException {
        // No process has this id: Linux stops at 2^22, and other systems sooner.
        Files.writeString(
                directory.resolve(".csbench-" + Integer.toHexString("state.txt".hashCode()) + "-99999999"),
                "half a state");
        feed(MONDAY, "").succeeded();
        assertThat(filesBesideTheLock()).containsExactly("state.txt");
    }

    /** Users from one number up to another, of whom one in 150 bought. */
    private static String users(int from, int to, boolean newestFirst) {
        return IntStream.range(from, to)
                .map(user -> newestFirst ? from + to - 1 - user : user)
                .mapToObj(user -> "u" + user + (user % 150 == 77 ? ",1\n" : ",0\n"))
                .collect(Collectors.joining("", "user,y\n", ""));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void idsPassOverEarlierRows(boolean newestFirst) {
        String options = "--column y --id user";
        feed(users(0, 200, newestFirst), options).succeeded();
        Outcome grown = feed(users(0, 400, newestFirst), options);
        assertThat(grown.last("t")).isEqualTo(400);
        assertThat(grown.last("mean")).isEqualTo(3.0 / 400);
        assertThat(grown.err()).contains("passed over 200 ids");
        assertThat(feed(users(300, 400, newestFirst), options).out()).isEqualTo(grown.out());
        feed(users(400, 500, newestFirst), "--column y").refused("saved with --id");
    }

    @Test
    void idsThatAStopLeftUnreadStayNew() {
        assertThat(feed(users(0, 200, false), "--column y --id user --shuffle 1 --stop-width 0.3")
                        .last("t"))
                .isLessThan(200);
        assertThat(feed(users(0, 200, false), "--column y --id user").last("t")).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void wholeRowsShowARepeatOfRareEvents(boolean newestFirst) {
        feed(users(0, 150, newestFirst), "--column y").succeeded();
        feed(users(0, 400, newestFirst), "--column y").refused("already counted", "--id");
        Outcome sameValues = feed(users(150, 300, newestFirst), "--column y");
        assertThat(sameValues.last("t")).isEqualTo(300);
        assertThat(sameValues.err()).doesNotContain("already counted");
        feed(users(225, 375, newestFirst), "--column y").refused("repeats about 53%", "--id");
    }

    @Test
    void aGrownFileIsNoticedByItsDatesAlone() {
        String monday = "day,y\n" + "mon,0\n".repeat(99) + "mon,1\n";
        feed(monday, "--column y").succeeded();
        feed(monday + "tue,0\n".repeat(50), "--column y").refused("already counted", "--id");
    }

    @Test
    void aReleasedStateTakesIdsFromNowOn() throws IOException {
        Files.copy(Path.of("src/test/resources/state/interval-1.txt"), state);
        String options = "--method fast-up --method hedged --null 0.3 --column y --id user";
        assertThat(feed(users(0, 10, false), options).succeeded().err()).contains("inputs without --id");
        assertThat(feed(users(0, 15, false), options).last("t")).isEqualTo(135);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interval - --column y --count n --null 0.1",
                "compare - --group arm --column y",
                "compare - --group arm --column y --count n",
                "compare - --group arm --column y --allocation equal --side lower --null -0.1 --control=1",
                "compare - --group arm --column y,z --allocation equal --relative --null 0.1 --control=1",
                "compare - --paired y,z --relative",
                "compare - --paired y,z,n --population 700 --range 0,9 --method hedged"
            })
    void everyDesignResumesToTheLastBit(String design) {
        Random random = new Random(3);
        List<String> rows = IntStream.range(0, 600)
                .mapToObj(id -> {
                    int arm = id < 590 ? random.nextInt(2) : 1;
                    return id + "," + arm + "," + (random.nextInt(4) <= 2 * arm ? 1 : 0) + "," + random.nextInt(2) + ","
                            + (1 + random.nextInt(9)) + "\n";
                })
                .toList();
        Outcome resumed = null;
        // The last day has rows of one arm alone.
        for (int end : List.of(300, 590, 600)) {
            resumed = Outcome.of(
                    "id,arm,y,z,n\n" + String.join("", rows.subList(0, end)), design + " --id id --state", state);
        }
        assertThat(resumed.succeeded().out())
                .isEqualTo(Outcome.of("id,arm,y,z,n\n" + String.join("", rows), design)
                        .out());
    }

    @Test
    void aComparisonKeepsItsDesign() {
        String rows = "arm,y\na,1\nb,0\n";
        String command = "compare - --group arm --column y ";
        Outcome.of(rows, command + "--allocation equal --state", state).succeeded();
        Outcome.of(rows, command + "--allocation equal --state", state).refused("already counted");
        Outcome.of(rows, command + "--state", state).refused("saved with design");
        Outcome.of(rows, command + "--allocation a=2,b=1 --state", state).refused("saved with shares");
        Outcome.of(rows, command + "--allocation equal --control b --state", state)
                .refused("saved with the arms");
        Outcome.of("arm,y\nc,1\n", command + "--allocation equal --state", state)
                .refused("not among the arms");
        feed(MONDAY, "").refused("saved with command 'compare'");
    }
}

package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.Installed;
import org.csbench.internal.cli.Main;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalCommandTest {
    private static final String BETA = Outcome.sample("beta:1,3", 1000, 0);
    private static final String SORTED = "0\n".repeat(200) + "1\n".repeat(200);

    @TempDir
    Path directory;

    private static Outcome csv(String input, String options) {
        return Outcome.of(input, ("interval - --format csv " + options).strip());
    }

    @Test
    void printsTheLibrarysNumbersToTheLastBit() {
        ConfidenceSequence sequence =
                ConfidenceSequence.builder("stakes").delta(0.01).range(-1, 3).build();
        BETA.lines().mapToDouble(Double::parseDouble).forEach(sequence::observe);
        Outcome outcome = csv(BETA, "--delta 0.01 --range -1,3");
        assertThat(outcome.out()).startsWith("t,mean,lower,upper,status\n1000,").hasLineCount(2);
        assertThat(List.of(outcome.last("mean"), outcome.last("lower"), outcome.last("upper")))
                .containsExactly(sequence.mean(), sequence.lower(), sequence.upper());
    }

    @Test
    void selectingRowsChangesNoNumber() {
        Outcome every = csv(BETA, "--every 300");
        assertThat(every.column("t")).containsExactly("300", "600", "900", "1000");
        Outcome at = csv(BETA, "--at 900,300,300,5000");
        assertThat(at.column("lower"))
                .containsExactly(
                        every.column("lower").get(0), every.column("lower").get(2));
        assertThat(at.err()).contains("t = 5000");
        assertThat(csv(BETA, "--at 5000").out()).isEqualTo("t,mean,lower,upper,status\n");
    }

    @Test
    void aTableRoundsOutwards() {
        String[] cells = Outcome.of(BETA, "interval -")
                .out()
                .lines()
                .toList()
                .get(1)
                .strip()
                .split(" +");
        Outcome exact = csv(BETA, "");
        assertThat(exact.last("lower") - Double.parseDouble(cells[2])).isBetween(0.0, 1e-6);
        assertThat(Double.parseDouble(cells[3]) - exact.last("upper")).isBetween(0.0, 1e-6);
    }

    @Test
    void anEmptyIntersectionIsAResultAndNeverAVerdict() {
        Outcome outcome = csv(SORTED, "--method fast-up");
        assertThat(outcome.succeeded().out()).endsWith("400,0.5,,,empty\n");
        assertThat(outcome.err())
                .contains("empty from t = ", "at most delta", "sorted", "--shuffle", "leave --method out");
        assertThat(Outcome.of(SORTED, "interval - --format json --method fast-up")
                        .out())
                .isEqualTo("{\"t\":400,\"mean\":0.5,\"lower\":null,\"upper\":null,\"status\":\"empty\"}\n");
        assertThat(csv(SORTED, "--stop-width 1e-12 --method fast-up").err())
                .contains("no verdict")
                .doesNotContain("width");
        assertThat(csv(SORTED, "--shuffle 1 --method fast-up").last("upper")).isBetween(0.5, 0.7);
        assertThat(csv(SORTED, "--shuffle 1 --method fast-up").err()).doesNotContain("warning");
    }

    @Test
    void doesNotBlameTheOrderOfShuffledRows() {
        // At this delta shuffles often end in an empty interval.
        List<String> warnings = IntStream.range(0, 10)
                .mapToObj(seed -> csv(SORTED, "--method hedged --delta 0.99 --shuffle " + seed)
                        .succeeded()
                        .err())
                .filter(notes -> notes.contains("is empty"))
                .toList();
        assertThat(warnings)
                .isNotEmpty()
                .allSatisfy(notes -> assertThat(notes).contains("were shuffled").doesNotContain("--shuffle"));
    }

    @Test
    void warnsOfOrderOnlyWhereThereIsSomeAndItMatters() {
        String named = "--method fast-up";
        assertThat(csv(BETA, named).err()).doesNotContain("warning");
        assertThat(csv("0\n".repeat(500), named).err()).doesNotContain("warning");
        assertThat(csv("0\n".repeat(50) + "1\n", named).err()).doesNotContain("sorted");
        String nearly = BETA.lines().sorted().collect(Collectors.joining("\n")) + "\n0.25\n";
        assertThat(csv(nearly, named).err()).contains("sorted");
        assertThat(csv(nearly, "").err()).doesNotContain("warning", "drift");
        assertThat(csv(Outcome.sample("drift:0.4,0.52,1000", 1000, 0), named).err())
                .contains("drifts");
    }

    @Test
    void stopsAtTheFirstStepThatHoldsAndReadsNoFurther() {
        Outcome all = csv(BETA, "--every 1");
        int narrow = 0;
        while (Double.parseDouble(all.column("upper").get(narrow))
                        - Double.parseDouble(all.column("lower").get(narrow))
                > 0.2) {
            narrow++;
        }
        Outcome stopped = csv(BETA + "rubbish\n", "--stop-width 0.2");
        assertThat(stopped.last("t")).isEqualTo(narrow + 1);
        assertThat(stopped.err()).contains("stopped at t = " + (narrow + 1));
        long including = all.column("upper").stream()
                .filter(upper -> Double.parseDouble(upper) >= 0.4)
                .count();
        assertThat(csv(BETA, "--stop-excludes 0.4").last("t")).isEqualTo(including + 1);
        assertThat(csv(BETA, "--stop-excludes 0.25").err()).contains("before the stop rule held");
    }

    @Test
    void thePValueIsTheLeastOfTheInverseWealths() {
        Outcome wealth = Outcome.of(BETA, "wealth - --method fast-up --means 0.27 --every 1 --format csv");
        assertThat(wealth.out()).startsWith("t,m,log_wealth\n");
        double greatest = wealth.column("log_wealth").stream()
                .mapToDouble(Double::parseDouble)
                .max()
                .orElseThrow();
        Outcome tested = csv(BETA, "--null 0.27 --method fast-up");
        assertThat(tested.last("log_e_value")).isCloseTo(wealth.last("log_wealth"), within(1e-7));
        assertThat(tested.last("log_p_value"))
                .isCloseTo(-greatest, within(1e-7))
                .isNegative();
    }

    @Test
    void aHugeEffectPrintsAsANumber() {
        // After n ones HR's wealth is C(2n,n)/(4m)^n, about 100^n/√(πn) at m = 0.01.
        assertThat(Outcome.of("1\n".repeat(5000), "interval - --method hr --null 0.01")
                        .out())
                .contains("7.97e+9997", "1.26e-9998");
    }

    @Test
    void aWholePopulationLeavesItsMean() {
        Outcome outcome = csv("1\n0\n0\n1\n0\n", "--population 5 --method hedged");
        assertThat(outcome.last("lower")).isCloseTo(0.4, within(1e-9));
        assertThat(outcome.last("upper")).isCloseTo(0.4, within(1e-9));
        csv("1\n0\n0\n", "--population 2").refused("line 3", "--population");
    }

    @Test
    void severalMethodsComeWithAWarning() {
        Outcome outcome = csv(BETA, "--method hr --method LBUP:2");
        assertThat(outcome.column("method")).containsExactly("hr", "lbup:2");
        assertThat(outcome.err()).contains("narrowest").doesNotContain("warning");
        assertThat(csv(BETA, "--method clt").err()).contains("warning: clt does not hold");
    }

    @Test
    void aGrowingCostIsAnnouncedForALongFileOnly() throws IOException {
        Path longFile = Files.writeString(directory.resolve("long"), "1\n0\n".repeat(50_000));
        Path shortFile = Files.writeString(directory.resolve("short"), "1\n0\n");
        assertThat(Outcome.of("", "interval --method up --stop-width 0.9", longFile)
                        .err())
                .contains("fast-up");
        assertThat(Outcome.of("", "interval --method up", shortFile).err()).doesNotContain("fast-up");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y\n|1\n|0\n|1\n",
                "1\n|0\n|1\n",
                "a, y\r\n|b, 1\r\n|c, 0\r\n|d, 1\r\n",
                "{\"y\":1}\n|{\"y\":0}\n|{\"y\":1}\n"
            })
    void printsEachRowBeforeWaitingForTheNext(String pieces) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> left = new ArrayList<>(List.of(pieces.split("\\|")));
        List<Long> printed = new ArrayList<>();
        InputStream pipe = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("reads must be in blocks");
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                printed.add(out.toString(StandardCharsets.UTF_8).lines().count());
                if (left.isEmpty()) {
                    return -1;
                }
                byte[] piece = left.remove(0).getBytes(StandardCharsets.UTF_8);
                System.arraycopy(piece, 0, target, offset, piece.length);
                return piece.length;
            }
        };
        String command = "interval - --every 1 --format json" + (pieces.contains("y") ? " --column y" : "");
        assertThat(Main.run(command.split(" "), pipe, out, new ByteArrayOutputStream()))
                .isZero();
        assertThat(printed).endsWith(1L, 2L, 3L);
    }

    @ParameterizedTest
    @CsvSource({
        "interval - --method hr --method cb,png,PNG",
        "wealth - --means 0.3,svg,<svg",
        "interval - --null 0.3,pdf,%PDF"
    })
    void draws(String command, String format, String mark) throws IOException {
        Path figure = directory.resolve("figure." + format);
        Outcome.of(BETA, command + " --plot", figure).succeeded();
        assertThat(Files.readString(figure, StandardCharsets.ISO_8859_1).substring(0, 200))
                .contains(mark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "interval - --delta 1|delta must be",
                "interval - --delta NaN|not a number",
                "interval - --method hedgd|did you mean 'hedged'",
                "interval - --range 1,0|LO must be below HI",
                "interval - --range 0,0.1|line 1",
                "interval - --every 0|below 1",
                "interval - --every 2 --at 3|not both",
                "interval - --header --no-header|not both",
                "interval - --stop-excludes 2|--range",
                "interval - --null 1|strictly between",
                "interval - --method hr --side lower|one-sided",
                "interval - --method hr --population 5000|without replacement",
                "interval - --method clt --null 0.5|no wealth",
                "interval - --plot figure.jpg|.png",
                "interval - --plot nowhere/figure.png|directory",
                "interval - --range 0,inf|--side lower",
                "interval - --range 0,inf --side lower --stop-width 1|never hold",
                "interval - --per-id mean|needs --id",
                "interval - --where a>=b|COLUMN=VALUE",
                "interval - --map C|NAME=NUMBER",
                "interval - --count n --range 0,2|does not go with",
                "interval - --count n --method hedged|only stakes, fast-up, up or hr",
                "interval - --sheet one|workbook",
                "interval - other.csv|one file",
                "interval - --colum y|did you mean '--column'",
                "interval nowhere.csv|no such file",
                "wealth - --method clt --means 0.5|no wealth",
                "wealth - --means 0.5,1|strictly between",
                "sample beta:1 --size 1|beta:A,B",
                "intervl|did you mean 'interval'"
            })
    void refusesBeforePrintingAnything(String command, String cause) {
        Outcome outcome = Outcome.of(BETA, command);
        outcome.refused(cause);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        String listing =
                Outcome.of("", "--help").succeeded().out().split("Commands:")[1].split("Example")[0];
        List<String> commands = listing.lines()
                .filter(line -> line.matches("  \\w.*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertThat(commands).contains("interval", "compare", "wealth", "sample");
        for (String command : commands) {
            assertThat(Outcome.of("", command + " --help").succeeded().out()).contains("Example");
        }
    }

    @Test
    void samplesAFileWithOrWithoutReplacement() throws IOException {
        Path file = Files.writeString(directory.resolve("Stars.csv"), "id;stars\na;1\nb;2\nc;5\n");
        assertThat(Outcome.of("", "sample --size 3", "shuffle:" + file + ",stars,1,5")
                        .out()
                        .lines())
                .containsExactlyInAnyOrder("0.0", "0.25", "1.0");
        assertThat(Outcome.of("", "sample --size 99", "resample:" + file + ",stars,1,5")
                        .out()
                        .lines())
                .containsOnly("0.0", "0.25", "1.0");
        Outcome.of("", "sample --size 4", "shuffle:" + file + ",stars,1,5").refused("only 3");
        Outcome.of("", "sample --size 1", "shuffle:" + file + ",stars").refused("line 3", "LO,HI");
    }

    @Test
    void aWholeStreamMethodIsCalledOnceAndRepeatsUnderItsSeed() throws IOException {
        Installed.NUMPY.assume();
        Path calls = directory.resolve("calls");
        Path source = Files.writeString(
                directory.resolve("noisy.py"),
                """
                import numpy as np
                def f(x, delta):
                    with open(r"%s", "a") as calls:
                        calls.write("x")
                    return np.zeros(len(x)), 0.5 + np.random.uniform(0, 0.001) + 0.4 / np.arange(1, len(x) + 1)
                f.features = ["randomised"]
                """
                        .formatted(calls));
        String options = " --format csv --method noisy --python";
        String command = "interval - --every 2 --stop-width 0.59" + options;
        Outcome drawn = Outcome.of(BETA, command, "noisy=" + source + ":f");
        assertThat(drawn.column("t")).containsExactly("2", "4", "5");
        assertThat(calls).hasContent("x");
        String seed = drawn.err().replaceFirst("(?s).*drew --seed (\\d+).*", "$1");
        Outcome repeated = Outcome.of(BETA, command, "noisy=" + source + ":f", "--seed", seed);
        assertThat(repeated.out()).isEqualTo(drawn.out());
        assertThat(repeated.err()).doesNotContain("drew");
        Outcome.of("a,b\n1,0\n", "compare - --paired a,b" + options, "noisy=" + source + ":f")
                .refused("whole stream");
    }
}

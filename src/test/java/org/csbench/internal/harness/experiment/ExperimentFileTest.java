package org.csbench.internal.harness.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Json;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentFileTest {
    private static final String PLAIN =
            """
            name: my-study
            delta: 0.05
            horizon: 100
            seeds: [0, 1, 2]
            distributions: ["beta:1,3"]
            methods: [up, hr, "lbup:3"]
            """;

    @TempDir
    Path directory;

    private Experiment read(byte[] bytes) throws IOException {
        return Paper.read(Files.write(directory.resolve("e.yaml"), bytes), Studies.registry(), note -> {})
                .parts()
                .get(0)
                .experiment();
    }

    private Experiment read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The plain experiment with one key changed, or added as line 7. */
    private static String with(String line) {
        String key = line.substring(0, line.indexOf(':') + 1);
        return PLAIN.contains(key)
                ? PLAIN.replaceFirst(key + ".*", Matcher.quoteReplacement(line))
                : PLAIN + line + "\n";
    }

    private static List<String> methods(Experiment experiment) {
        return experiment.methodNames();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            horizn: 5                          | 7 | did you mean 'horizon'
            name: ../escape                    | 1 | becomes a file name
            name: /tmp/escape                  | 1 | becomes a file name
            name: ..                           | 1 | becomes a file name
            delta: 1                           | 2 | below 1
            delta: 0,05                        | 2 | a number such as 0.05
            delta: .nan                        | 2 | a number such as 0.05
            delta:                             | 2 | has no value
            horizon: 10.000                    | 3 | whole number
            horizon: 1.5e0                     | 3 | whole number
            horizon: 0                         | 3 | whole number
            seeds: [1, 0..3]                   | 4 | seed 1 is given twice
            seeds: 4..0                        | 4 | runs backwards
            seeds: 0..999999999                | 4 | at most 1000000 seeds
            seeds: []                          | 4 | empty list
            distributions: [beta:1,3]          | 5 | needs quotes
            distributions: ["bata:1,3"]        | 5 | did you mean 'beta'
            distributions: $suit               | 5 | did you mean '$suite'
            methods: [hybrid:3,100]            | 6 | needs quotes
            methods: [lbupp:3]                 | 6 | did you mean 'lbup'
            methods: "lbup:{1..99999999}"      | 6 | at most 10000 names
            methods: ["sh -c true"]            | 6 | unknown method
            methods: !!java.io.File [x]        | 6 | tags are not supported
            methods: &loop [*loop]             | 6 | at most 20 levels
            program: sh                        | 7 | unknown key 'program'
            kind: width                        | 7 | did you mean 'widths'
            kind: stopping                     | 7 | needs 'stop-width' or 'stop-excludes'
            stop-width: 0.1                    | 7 | needs kind: stopping
            population: 50                     | 3 | past the population
            population: 500                    | 6 | cannot sample without replacement
            baseline: cb                       | 7 | not among the experiment's methods
            at: [10, 101]                      | 7 | from 1 to 100
            figures: {name: f, panels: gap}    | 7 | needs the key 'baseline'
            figures: {name: ../f, panels: time}| 7 | becomes a file name
            styles: {hr: {colour: red}}        | 7 | #0072B2
            kind:\u00A0widths                  | 7 | no-break space
            include: nowhere.yaml              | 7 | no such file
            """)
    void aFaultNamesItsFileLineAndCause(String line, int number, String cause) {
        assertThatThrownBy(() -> read(with(line)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("e.yaml, line " + number + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aKeyGivenTwiceNamesBothLines() {
        assertThatThrownBy(() -> read(PLAIN + "delta: 0.1\n"))
                .hasMessageContaining("line 7: duplicate key 'delta', first given at line 2");
    }

    @Test
    void aSetThatHoldsItselfIsRefused() {
        assertThatThrownBy(() -> read(with("methods: $a") + "sets: {a: [$a, $a]}"))
                .hasMessageContaining("at most 8 deep");
    }

    @Test
    void filesAsEditorsSaveThemAreTheSame() throws IOException {
        Experiment plain = read(PLAIN);
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(read(("\uFEFF" + PLAIN.replace("\n", " \r\n")).getBytes(charset)))
                    .isEqualTo(plain);
        }
        assertThat(read("---\n# δ 😀\n" + PLAIN + "...\n")).isEqualTo(plain);
        assertThat(read(with("seeds: \"0..2\""))).isEqualTo(plain);
        assertThat(read(with("seeds: [2, 1, 0]"))).isEqualTo(plain);
        assertThat(read(with("name: e\u0301tude"))).isEqualTo(read(with("name: \u00e9tude")));
        assertThat(read(with("horizon: 1e2"))).isEqualTo(plain);
        assertThat(read(with("methods: [UP, Hr, \"LBUP: 3\", hr]"))).isEqualTo(plain);
    }

    @Test
    void sweepsAndSetsExpandInOrder() throws IOException {
        Files.writeString(directory.resolve("mine.yaml"), "sets: {mine: [cb, \"up:{1,1; 2,3}\"]}");
        Experiment experiment =
                read(with("methods: [\"lbup:{1..2}\", $mine, \"hr:{1,2},{3,4}\"]") + "include: mine.yaml\nexcept: cb");
        assertThat(methods(experiment))
                .containsExactly("lbup:1", "lbup:2", "up:1,1", "up:2,3", "hr:1,3", "hr:1,4", "hr:2,3", "hr:2,4");
    }

    @Test
    void allLeavesOutWhatCannotSampleWithoutReplacement() throws IOException {
        assertThat(methods(read(with("methods: $all"))))
                .isEqualTo(Methods.standard().variants().stream()
                        .filter(name -> !Methods.standard().describe(name).has(Feature.NEEDS_PLAN))
                        .toList());
        assertThat(methods(read(with("methods: $all") + "population: 100")))
                .contains("hedged")
                .doesNotContain("cb");
    }

    @Test
    void theDeclaredCostSetsAMethodsHorizon() {
        Registry registry = Studies.registry(
                Studies.scripted("flat", "", Cost.constant(1_000), (t, y) -> new double[] {0, 1}),
                Studies.scripted("growing", "", new Cost(0, 10), (t, y) -> new double[] {0, 1}));
        String lines =
                "name: x; horizon: 500000; seeds: 0; distributions: constant:0; methods: [flat, growing]; max-seconds: 1";
        assertThat(Studies.read(directory, lines, registry).experiment().methods())
                .extracting(Experiment.Contender::horizon)
                .containsExactly(500_000L, 10_000L);
    }

    @Test
    void everyShippedExperimentIsValidAndSurvivesItsManifest() throws IOException {
        try (Stream<Path> files =
                Stream.concat(Files.walk(Path.of("experiments")), Stream.of(Path.of("configs/template.yaml")))) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(10)
                    .flatMap(file ->
                            Paper.read(file, Studies.registry(), note -> {}).parts())
                    .map(Study::experiment)
                    .allSatisfy(experiment -> assertThat(Json.parse(Json.write(experiment), Experiment.class))
                            .isEqualTo(experiment));
        }
    }

    @Test
    @Tag("slow")
    void aMangledFileGivesAnExperimentOrACleanError() throws IOException {
        String sound = Files.readString(Path.of("experiments/figure2.yaml")).replaceFirst("(?s)sets:.*", "")
                + "styles: {hr: {colour: \"#000000\"}}\nsets: {a: &x [hr], b: *x}\nclaims: {says: so, methods: up, than: $a, from: 10}\n";
        String[] pieces = {
            "[",
            "]",
            "{",
            "}",
            ": ",
            ",",
            "\"",
            "'",
            "\n",
            "\n  ",
            "- ",
            "&a ",
            "*a",
            "!",
            "!!",
            "|",
            ">",
            "%",
            "? ",
            "\t",
            "\0",
            "$",
            "..",
            "-1",
            "1e999",
            "\\",
            "\\u",
            "\\UFFFFFFFF",
            "---\n",
            "#",
            "é",
            "😀",
            "%YAML 9.9\n",
            "{1..3}",
            "\r"
        };
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 2_000; i++) {
            StringBuilder text = new StringBuilder(sound);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), pieces[random.nextInt(pieces.length)]);
            }
            try {
                assertThat(read(text.toString()).runCount()).isPositive();
            } catch (BadInputException clean) {
                assertThat(clean).as(text.toString()).hasMessageMatching("(?s).*\\.yaml, line \\d+: .+");
                refused++;
            }
        }
        assertThat(refused).isBetween(1_000, 1_950);
    }
}

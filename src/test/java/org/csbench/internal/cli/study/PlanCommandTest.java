package org.csbench.internal.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
    @TempDir
    Path directory;

    private static long median(Outcome outcome, String method) {
        return Long.parseLong(outcome.succeeded()
                .out()
                .lines()
                .filter(line -> line.startsWith(method + "  "))
                .findFirst()
                .orElseThrow()
                .substring(method.length())
                .strip()
                .split(" +")[0]);
    }

    @Test
    void aPilotsAnswerIsWhereIntervalStops() throws IOException {
        Path pilot = Files.writeString(directory.resolve("p.csv"), "user,stars\na,4\nb,4\n");
        Outcome stopped = Outcome.of("4\n".repeat(500), "interval - --range 1,5 --stop-width 1 --format csv");
        assertThat(median(Outcome.of("", "plan --column stars --range 1,5 --width 1", pilot), "stakes"))
                .isEqualTo((long) stopped.last("t"));
    }

    @Test
    @Tag("slow")
    void aDifferencesAnswerIsWhereCompareGivesItsVerdict() {
        long planned = median(Outcome.of("", "plan --rate 0.2 --difference 0.3 --method stakes"), "stakes");
        long verdicts = IntStream.range(0, 100)
                .filter(seed -> {
                    Random random = new Random(seed * 7919L);
                    String rows = Stream.generate(() -> random.nextBoolean()
                                    ? "a," + (random.nextDouble() < 0.2 ? 1 : 0)
                                    : "b," + (random.nextDouble() < 0.5 ? 1 : 0))
                            .limit(planned)
                            .collect(Collectors.joining("\n", "arm,y\n", "\n"));
                    return Outcome.of(
                                    rows,
                                    "compare - --group arm --column y --arms a,b --allocation equal --stop-excludes 0 --format csv")
                            .lastText("verdict")
                            .equals("higher");
                })
                .count();
        assertThat(verdicts).isBetween(35L, 65L);
    }

    @Test
    void aMethodThatTakesAPlanIsTriedWithOne() {
        assertThat(Outcome.of("", "plan --rate 0.5 --width 0.3 --method ladder")
                        .succeeded()
                        .out())
                .containsPattern("ladder --plan \\d+ +\\d+ +\\d+");
    }

    @Test
    void aQuestionWithNoAnswerIsRefused() {
        Outcome.of("", "plan --rate 0.1").refused("--width or --difference");
        Outcome.of("", "plan --width 0.1").refused("a pilot file, --rate and --distribution");
        Outcome.of("", "plan --rate 0.9 --difference 0.2").refused("within the range");
        Outcome.of("", "plan --rate 0.5 --width 1e-6").refused("too many to simulate");
    }
}

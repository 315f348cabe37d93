package org.csbench.internal.analysis.signs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.cli.Outcome;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each statistical check on honest files, of which it may refuse one in 1,000, and on broken ones. {@code make coverage} runs it
 * at full size, and prints the rows of the table in docs/checks.md.
 */
@Tag("slow")
class SignsTest {
    private static final int FILES = Integer.getInteger("coverage.runs", 100);
    private static final boolean PRINTS = System.getProperty("coverage.runs") != null;
    private static final String ROWS = "compare - --group arm --column y";
    private static final String TOTALS = ROWS + " --count n";

    @TempDir
    Path directory;

    /** The lines of a file, after its header. */
    private interface Maker extends Function<SplittableRandom, Stream<String>> {}

    private static Maker trial(int rows, DoubleUnaryOperator share, DoubleUnaryOperator level, double effect) {
        return random -> IntStream.range(0, rows).mapToObj(i -> {
            boolean treated = random.nextDouble() < share.applyAsDouble((double) i / rows);
            double rate = level.applyAsDouble((double) i / rows) + (treated ? effect : 0);
            return (treated ? "b," : "a,") + (random.nextDouble() < rate ? 1 : 0) + ",1";
        });
    }

    private static Maker byDayAndArm(Maker trial, int rowsADay) {
        return random -> {
            List<String> rows = trial.apply(random).toList();
            return IntStream.range(0, rows.size() / rowsADay)
                    .boxed()
                    .flatMap(day -> rows.subList(day * rowsADay, (day + 1) * rowsADay).stream()
                            .sorted(Comparator.comparing(row -> row.charAt(0))));
        };
    }

    /** Both arms share each day's traffic, which varies by about 15% around its trend. */
    private static Maker days(int days, double growth, boolean running) {
        return random -> {
            long[][] sums = new long[2][2];
            return IntStream.range(0, days).boxed().flatMap(day -> {
                double traffic = 200 * Math.pow(growth, day) * Math.exp(0.15 * random.nextGaussian());
                return IntStream.range(0, 2).mapToObj(arm -> {
                    long trials = Math.round(traffic + Math.sqrt(traffic) * random.nextGaussian());
                    long successes = random.doubles(trials).filter(u -> u < 0.1).count();
                    sums[arm] = running
                            ? new long[] {sums[arm][0] + successes, sums[arm][1] + trials}
                            : new long[] {successes, trials};
                    return (arm == 0 ? "a," : "b,") + sums[arm][0] + "," + sums[arm][1];
                });
            });
        };
    }

    private static Maker log(double heavy) {
        return random -> IntStream.range(0, 1000)
                .mapToObj(i -> "a," + random.nextInt(2) + "," + (random.nextInt(5) == 0 ? heavy : 0.25));
    }

    private static Maker ledger(double early, double late) {
        return random -> IntStream.range(0, 300)
                .mapToObj(i -> "a," + (random.nextDouble() < (i < 150 ? early : late) ? 1 : 0) + ",1");
    }

    static Stream<Arguments> honest() {
        return Stream.of(
                Arguments.of(
                        "shares",
                        "steady shares, a level from 0.1 to 0.5",
                        ROWS,
                        trial(1000, t -> 0.5, t -> 0.1 + 0.4 * t, 0.1)),
                Arguments.of(
                        "shares",
                        "a ramp from 5% to 50%, a steady level",
                        ROWS,
                        trial(1000, t -> t < 0.5 ? 0.05 : 0.5, t -> 0.03, 0.02)),
                Arguments.of(
                        "shares",
                        "sorted by day and arm, a moving level",
                        ROWS,
                        byDayAndArm(trial(1000, t -> 0.5, t -> 0.1 + 0.4 * t, 0), 100)),
                Arguments.of("totals", "3 days", TOTALS, days(3, 1, false)),
                Arguments.of("totals", "7 days", TOTALS, days(7, 1, false)),
                Arguments.of("totals", "14 days that grow by 10% each", TOTALS, days(14, 1.1, false)),
                Arguments.of(
                        "weights", "weights of 4 and 0.25", "policy - --column y --weight n --max-weight 4", log(4)));
    }

    static Stream<Arguments> broken() {
        return Stream.of(
                Arguments.of(
                        "shares",
                        "a ramp from 10% to 50% as the level goes from 0.1 to 0.3",
                        ROWS,
                        trial(1000, t -> t < 0.5 ? 0.1 : 0.5, t -> t < 0.5 ? 0.1 : 0.3, 0)),
                Arguments.of("totals", "running totals of 4 days", TOTALS, days(4, 1, true)),
                Arguments.of("totals", "running totals of 14 days", TOTALS, days(14, 1, true)),
                Arguments.of("weights", "4 clipped to 2", "policy - --column y --weight n --max-weight 2", log(2)),
                Arguments.of(
                        "order",
                        "a population whose rate goes from 0.1 to 0.4",
                        "interval - --column y --population 300",
                        ledger(0.1, 0.4)));
    }

    private static String file(Maker maker, int seed) {
        return maker.apply(new SplittableRandom(seed)).collect(Collectors.joining("\n", "arm,y,n\n", "\n"));
    }

    private static long refused(String sign, String about, IntFunction<Outcome> run) {
        List<Outcome> refusals = IntStream.range(0, FILES)
                .mapToObj(run)
                .filter(outcome -> outcome.status() != 0)
                .toList();
        assertThat(refusals).allSatisfy(outcome -> outcome.refused(sign));
        if (PRINTS) {
            System.out.println("| `" + sign + "` | " + about + " | " + refusals.size() + " of " + FILES + " |");
        }
        return refusals.size();
    }

    private static int mostAt(double chance) {
        return new BinomialDistribution(FILES, chance).inverseCumulativeProbability(0.999);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource
    void honest(String sign, String about, String command, Maker maker) {
        assertThat(refused(sign, about, seed -> Outcome.of(file(maker, seed), command)))
                .isLessThanOrEqualTo(mostAt(0.001));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource
    void broken(String sign, String about, String command, Maker maker) {
        assertThat(refused(sign, about, seed -> Outcome.of(file(maker, seed), command)))
                .isGreaterThan(FILES * 8 / 10);
    }

    @Test
    void aPopulationInRandomOrderStraysAboutAsOftenAsItMisses() {
        assertThat(refused(
                        "order",
                        "a population in random order",
                        seed -> Outcome.of(file(ledger(0.2, 0.2), seed), "interval - --column y --population 300")))
                .isLessThanOrEqualTo(mostAt(0.05));
    }

    /** The second file's rows are new, or a third of them are the first's. */
    @ParameterizedTest
    @CsvSource({"10, false", "3000, false", "100000, false", "100000000, true"})
    void anOverlapIsToldFromRowsThatAreEqualByChance(int forms, boolean overlaps) {
        Maker rows =
                random -> IntStream.range(0, 300).mapToObj(i -> random.nextInt(forms) + "," + random.nextInt(2) + ",1");
        long refused = refused(
                "--allow-repeat",
                forms + " forms of row, " + (overlaps ? "a third counted before" : "all new"),
                seed -> {
                    Path state = directory.resolve(forms + "-" + seed);
                    String first = file(rows, 2 * seed);
                    Outcome.of(first, "interval - --column y --state", state).succeeded();
                    String again = first.lines()
                            .skip(overlaps ? 201 : 301)
                            .map(line -> line + "\n")
                            .collect(Collectors.joining());
                    return Outcome.of(file(rows, 2 * seed + 1) + again, "interval - --column y --state", state);
                });
        assertThat(refused).isBetween(overlaps ? FILES * 8L / 10 : 0, overlaps ? FILES : (long) mostAt(0.001));
    }
}

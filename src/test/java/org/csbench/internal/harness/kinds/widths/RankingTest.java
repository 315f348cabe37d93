package org.csbench.internal.harness.kinds.widths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.csbench.internal.harness.experiment.Studies.column;
import static org.csbench.internal.harness.experiment.Studies.number;
import static org.csbench.internal.harness.experiment.Studies.scripted;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Style;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
    @TempDir
    Path directory;

    /** An interval that holds ½, and whose width varies with the data. */
    private static double[] around(double width) {
        return new double[] {0.5 - width / 2, 0.5 + width / 2};
    }

    private static Method scaled(String name, double factor) {
        return scripted(name, (t, y) -> around(factor * y / t));
    }

    private Path ranking(String keys, Method... added) {
        return Studies.run(directory, "name: x; " + keys, added).resolve(Ranking.FILE);
    }

    @Test
    void ratiosAndRanksFollowTheirDefinitions() {
        Path table = ranking(
                "horizon: 250; seeds: 0..9; distributions: ['beta:3,3', 'beta:2,2']; methods: [base, half, twin, shrinking, clt]",
                scaled("base", 1),
                scaled("half", 0.5),
                scaled("twin", 0.5 + 1e-9),
                scripted("shrinking", (t, y) -> around(10 * y / t / t)));
        assertThat(column(table, "t", "method", "base")).containsExactly("10", "100", "250", "all");
        assertThat(number(table, "ratio", "method", "shrinking", "t", "all"))
                .isCloseTo(Math.cbrt(1 * 0.1 * 0.04), within(1e-12));
        assertThat(number(table, "ratio_se", "method", "half", "t", "all")).isCloseTo(0, within(1e-15));
        assertThat(column(table, "rank", "t", "10")).containsExactly("3", "1", "1", "3", "");
        assertThat(column(table, "rank", "t", "all")).containsExactly("4", "2", "2", "1", "");
    }

    @Test
    void aRunThatMissesHasNoSize() {
        Path result = Studies.run(
                directory,
                "name: x; horizon: 1; seeds: 0..19; distributions: bernoulli:0.1; methods: [base, holey, astray]; baseline: base",
                scripted("base", (t, y) -> new double[] {0, 1}),
                scripted("holey", (t, y) -> new double[] {y > 0 ? Double.NaN : 0, y > 0 ? Double.NaN : 1}),
                scripted("astray", (t, y) -> new double[] {y > 0 ? 0.9 : 0, 1}));
        Path table = result.resolve(Ranking.FILE);
        assertThat(number(result.resolve("summary.csv"), "empty", "method", "holey"))
                .isBetween(1.0, 3.0);
        assertThat(column(table, "ratio")).containsOnly("1.0");
        assertThat(column(table, "rank")).containsOnly("1");
    }

    /** Empty at one step of so many of its first runs on one distribution, or on each of them. */
    private static Method missing(String name, int runs, int ofEach) {
        AtomicLong begun = new AtomicLong(-1);
        return scripted(name, (t, y) -> {
            long run = t == 1 ? begun.incrementAndGet() : begun.get();
            return t == 10 && run % ofEach < runs ? new double[] {Double.NaN, Double.NaN} : around(0.5);
        });
    }

    @Test
    void tooManyMissesOnOneDistributionOrOnAllCostTheRankThereAndOverall() {
        // Two steps with five tests each leave a level of 1e-5. At δ = 0.05 the binomial tails are 3.4e-5 and 2.9e-6
        // for 7 and
        // 8 of 20, and 6.0e-4 and 2.1e-6 for 12 and 16 of 80.
        Path table = ranking(
                "horizon: 100; seeds: 0..19; distributions: 'beta:{1,1;2,2;3,3;4,4}'; methods: [base, seven, eight, threes, fours]",
                scripted("base", (t, y) -> around(1)),
                missing("seven", 7, 80),
                missing("eight", 8, 80),
                missing("threes", 3, 20),
                missing("fours", 4, 20));
        assertThat(column(table, "rank", "t", "10")).containsExactly("3", "1", "", "1", "");
        assertThat(column(table, "rank", "t", "100")).containsExactly("5", "1", "1", "1", "1");
        assertThat(column(table, "rank", "t", "all")).containsExactly("3", "1", "", "1", "");
        assertThat(column(table, "warning", "method", "eight"))
                .allMatch(text -> text.contains("missed the mean too often"));
        assertThat(column(table, "warning", "method", "seven")).containsOnly("");
    }

    @Test
    void aDistributionWithNoSizeIsLeftOutOfThatStep() {
        Path table = ranking(
                "horizon: 10; seeds: 0; distributions: [constant:0.5, constant:0.9]; methods: [base, narrow]",
                scripted("base", (t, y) -> around(1)),
                scripted("narrow", (t, y) -> around(0.25)));
        assertThat(column(table, "ratio", "method", "narrow")).containsOnly("0.25");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lower", "upper"})
    void aBoundIsScoredByItsDistanceFromTheMean(String side) {
        Path table = ranking("horizon: 1000; at: 1000; seeds: 0; side: " + side
                + "; distributions: 'beta:1,3'; methods: [fast-up, prpl-hoeffding]");
        ToDoubleFunction<String> distance =
                method -> number(table.resolveSibling("summary.csv"), side, "method", method) - 0.25;
        assertThat(number(table, "ratio", "method", "prpl-hoeffding", "t", "all"))
                .isCloseTo(distance.applyAsDouble("prpl-hoeffding") / distance.applyAsDouble("fast-up"), within(1e-12));
    }

    @Test
    void errorsMayBeOverDistributionsAndRanksAreTiers() {
        // On constant:C a method's width is 0.5 exp(A + B), where the sign of B is that of C − 0.5.
        BiFunction<String, double[], Method> method = (name, logs) ->
                scripted(name, (t, y) -> around(0.5 * Math.exp(logs[0] + logs[1] * Math.signum(y - 0.5))));
        Path table = ranking(
                "horizon: 10; seeds: 0..2; errors: distributions; distributions: [constant:0.4, constant:0.6]; methods: [a, b, c, d]",
                method.apply("a", new double[] {0, 0}),
                method.apply("b", new double[] {0.1, 0.06}),
                method.apply("c", new double[] {0.2, 0.06}),
                method.apply("d", new double[] {0.3, 0.2}));
        assertThat(number(table, "ratio_se", "method", "b", "t", "all")).isCloseTo(Math.exp(0.1) * 0.06, within(1e-6));
        // The last is within two errors of the first, but stands in the tier that the third has opened.
        assertThat(column(table, "rank", "t", "all")).containsExactly("1", "1", "3", "3");
    }

    @Test
    void aStoppingExperimentIsRankedByItsSteps() {
        // σ is ½, so the wrong means are 0.7 and 0.55. The upper endpoint of the first is below them from steps 6 and
        // 21.
        Path table = ranking(
                "kind: stopping; stop-gap: [0.4, 0.1]; horizon: 50; seeds: 0..9; distributions: bernoulli:0.5; methods: [quick, slow, liar]",
                scripted("quick", (t, y) -> new double[] {0, 0.5 + 1.01 / t}),
                scripted("slow", (t, y) -> new double[] {0, Math.min(1, 0.5 + 3.01 / t)}),
                scripted("liar", (t, y) -> new double[] {0, 0.1}));
        assertThat(number(table, "ratio", "method", "slow", "rule", "gap of 0.4 sd"))
                .isCloseTo(16.0 / 6, within(1e-12));
        assertThat(number(table, "ratio", "method", "slow", "rule", "gap of 0.1 sd"))
                .isCloseTo(50.0 / 21, within(1e-12));
        assertThat(column(table, "rank", "rule", "all")).containsExactly("1", "2", "");
        assertThatThrownBy(() -> ranking(
                        "kind: stopping; stop-gap: 1; horizon: 5; seeds: 0; distributions: constant:0; methods: hr"))
                .hasMessageContaining("line 3", "has none");
    }

    @Test
    void aScoreDoesNotDependOnWhoElseEnteredAndNothingIsImputed() {
        String keys = "horizon: 100; max-seconds: 1; seeds: 0..4; distributions: ['beta:1,3']; methods: ";
        Method slow = scripted("slow", "Slow", Cost.constant(5e7), (t, y) -> new double[] {0.24, 0.26});
        Method broken = scripted("broken", (t, y) -> {
            throw new IllegalStateException("no");
        });
        List<String> alone = column(ranking(keys + "[hr, hedged]"), "ratio", "method", "hedged");
        Path crowded = ranking(keys + "[hr, cb, slow, broken, hedged]", slow, broken);
        assertThat(column(crowded, "ratio", "method", "hedged")).isEqualTo(alone);
        assertThat(column(crowded, "t", "method", "slow")).containsExactly("10");
        assertThat(column(crowded, "rank", "method", "slow")).containsExactly("1");
        assertThat(column(crowded, "t", "method", "broken")).isEmpty();
    }

    @Test
    @Tag("slow")
    void standardErrorsMatchTheSpreadOverIndependentBlocksOfSeeds() {
        Map<String, SummaryStatistics> ratios = new HashMap<>();
        Map<String, SummaryStatistics> errors = new HashMap<>();
        for (int block = 0; block < 100; block++) {
            Path result = ranking(
                    "horizon: 100; at: [10, 100]; seeds: " + 20 * block + ".." + (20 * block + 19)
                            + "; distributions: ['beta:1,3', bernoulli:0.2, bernoulli:0.25]; methods: [hr, prpl-eb]; baseline: hr");
            BiConsumer<String, TableReader.Row> add = (key, row) -> {
                ratios.computeIfAbsent(key, unused -> new SummaryStatistics()).addValue(row.number("ratio"));
                errors.computeIfAbsent(key, unused -> new SummaryStatistics()).addValue(row.number("ratio_se"));
            };
            TableReader.forEach(result, row -> {
                if (row.text("method").equals("prpl-eb")) {
                    add.accept(row.text("t"), row);
                }
            });
            TableReader.forEach(result.resolveSibling("summary.csv"), row -> {
                if (row.text("method").equals("prpl-eb") && row.text("t").equals("100")) {
                    add.accept(row.text("distribution"), row);
                }
            });
        }
        // A spread over 100 blocks is itself uncertain by 7%.
        assertThat(ratios).hasSize(6).allSatisfy((key, spread) -> assertThat(
                        errors.get(key).getQuadraticMean() / spread.getStandardDeviation())
                .as(key)
                .isBetween(0.8, 1.25));
    }

    @Test
    void aSweepIsFoundAlongTheArgumentThatVaries() {
        assertThat(Sweep.among(List.of(
                        "hr", "up:1,2", "up:1,10", "up:1,0.5", "lbup:3", "dkelly:20,nested", "dkelly:5,nested")))
                .extracting(sweep -> sweep.pattern() + sweep.names().keySet())
                .containsExactly("up:1,x[0.5, 2.0, 10.0]", "dkelly:x,nested[5.0, 20.0]");
    }

    @Test
    void theFrontierDropsWhatIsBeatenOnBoth() {
        Style style = Palette.of("up");
        Frontier frontier = new Frontier(List.of(
                new Frontier.Entry("dear", style, 9, 1),
                new Frontier.Entry("beaten", style, 5, 3),
                new Frontier.Entry("cheap", style, 1, 2),
                new Frontier.Entry("absent", style, Double.NaN, 0.5)));
        assertThat(frontier.unbeaten()).extracting(Frontier.Entry::label).containsExactly("cheap", "dear");
    }

    @Test
    void aSizeOfZeroKeepsItsStepAndMakesNoScoreZero() {
        Path table = ranking(
                "horizon: 100; seeds: 0..1; distributions: constant:0.5; methods: [base, point, wide]",
                scripted("base", (t, y) -> around(t > 10 ? 0 : 0.4)),
                scripted("point", (t, y) -> around(0)),
                scripted("wide", (t, y) -> around(0.2)));
        // Both sides gain 1/t: (0 + 0.1)/(0.4 + 0.1) at t = 10, and (0.2 + 0.01)/(0 + 0.01) at t = 100.
        assertThat(number(table, "ratio", "method", "point", "t", "all")).isCloseTo(Math.sqrt(0.2 * 1), within(1e-12));
        assertThat(number(table, "ratio", "method", "wide", "t", "all")).isCloseTo(Math.sqrt(0.5 * 21), within(1e-12));
        assertThat(column(table, "rank", "t", "all")).containsExactly("2", "1", "3");
    }

    @Test
    void aSweepOfPlansScoresEachAtItsOwnStep() {
        String keys = "seeds: 0..2; distributions: bernoulli:0.3; methods: [hoeffding, hedged-ci]; ";
        double alone =
                number(ranking(keys + "horizon: 123; at: 123; plan: 123"), "ratio", "method", "hedged-ci", "t", "all");
        Path table = ranking(keys + "horizon: 200; plan: [20, 123]");
        assertThat(column(table, "t", "method", "hedged-ci")).containsExactly("20", "all", "123", "all");
        assertThat(number(table, "ratio", "method", "hedged-ci", "t", "all", "plan", "123"))
                .isEqualTo(alone);
        List<String> ratios = column(table, "ratio");
        assertThat(column(ranking(keys + "horizon: plan; plan: [20, 123]"), "ratio"))
                .isEqualTo(ratios);
        assertThat(column(table.resolveSibling("summary.csv"), "t", "plan", "20"))
                .containsOnly("20");
    }

    @Test
    void aLawUnderTheNullGivesARateOfErrorsAndNoTime() {
        String keys =
                "kind: stopping; side: lower; delta: 0.5; stop-excludes: 0.3; deadline: [2, 60]; horizon: 60; seeds: 0..39; methods: [fast-up, hedged]; distributions: ";
        List<String> alone = column(ranking(keys + "bernoulli:0.9"), "ratio");
        Path table = ranking(keys + "[bernoulli:0.9, bernoulli:0.3, bernoulli:0.2]");
        assertThat(column(table, "ratio")).isEqualTo(alone);
        assertThat(column(table.resolveSibling("summary.csv"), "q10", "distribution", "bernoulli:0.3"))
                .containsOnly("");
        Path power = table.resolveSibling("power.csv");
        assertThat(column(power, "measure", "method", "hedged", "t", "60"))
                .containsExactly("power", "type I error", "type I error");
        List<String> errors = column(
                table.resolveSibling("stops.csv"),
                "samples",
                "distribution",
                "bernoulli:0.3",
                "method",
                "hedged",
                "outcome",
                "type I error");
        long early = errors.stream().filter(step -> Integer.parseInt(step) <= 2).count();
        assertThat(early).isStrictlyBetween(0L, (long) errors.size());
        assertThat(column(power, "rejected", "distribution", "bernoulli:0.3", "method", "hedged"))
                .containsExactly("" + early, "" + errors.size());
    }
}

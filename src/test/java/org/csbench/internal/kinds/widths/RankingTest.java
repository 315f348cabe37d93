package org.csbench.internal.kinds.widths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.csbench.internal.experiment.Studies.column;
import static org.csbench.internal.experiment.Studies.number;
import static org.csbench.internal.experiment.Studies.scripted;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.csbench.internal.experiment.Studies;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Style;
import org.csbench.internal.ranking.Ranking;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankingTest {
    @TempDir
    Path directory;

    private static Method scaled(String name, double factor) {
        return scripted(name, (t, y) -> new double[] {0, factor * y / t});
    }

    private Path ranking(String keys, Method... added) {
        return Studies.run(directory, "name: x; " + keys, added).resolve(Ranking.FILE);
    }

    @Test
    void ratiosAndRanksFollowTheirDefinitions() {
        Path table = ranking(
                "horizon: 250; seeds: 0..9; distributions: ['beta:1,3', 'beta:2,2']; methods: [base, half, twin, shrinking, clt]",
                scaled("base", 1),
                scaled("half", 0.5),
                scaled("twin", 0.5 + 1e-9),
                scripted("shrinking", (t, y) -> new double[] {0, 10 * y / t / t}));
        assertThat(column(table, "t", "method", "base")).containsExactly("10", "100", "250", "all");
        assertThat(number(table, "ratio", "method", "shrinking", "t", "all"))
                .isCloseTo(Math.cbrt(1 * 0.1 * 0.04), within(1e-12));
        assertThat(number(table, "ratio_se", "method", "half", "t", "all")).isCloseTo(0, within(1e-15));
        assertThat(column(table, "rank", "t", "10")).containsExactly("3", "1", "1", "3", "");
        assertThat(column(table, "rank", "t", "all")).containsExactly("4", "2", "2", "1", "");
    }

    @Test
    void anEmptyIntervalHasNoWidthAndAGapWithinItsErrorIsATie() {
        Path result = Studies.run(
                directory,
                "name: x; horizon: 1; seeds: 0..19; distributions: bernoulli:0.1; methods: [base, holey]; baseline: base",
                scripted("base", (t, y) -> new double[] {0, 1}),
                scripted("holey", (t, y) -> new double[] {y > 0 ? Double.NaN : 0, y > 0 ? Double.NaN : 1}));
        double empty = number(result.resolve("summary.csv"), "empty", "method", "holey") / 20;
        Path table = result.resolve(Ranking.FILE);
        assertThat(empty).isBetween(0.05, 0.15);
        assertThat(number(table, "ratio", "method", "holey", "t", "1")).isCloseTo(1 - empty, within(1e-12));
        assertThat(number(table, "ratio_se", "method", "holey", "t", "1"))
                .isCloseTo(Math.sqrt(empty * (1 - empty) / 19), within(1e-6));
        assertThat(column(table, "rank")).containsOnly("1");
    }

    @Test
    void aScoreDoesNotDependOnWhoElseEnteredAndNothingIsImputed() {
        String keys = "horizon: 100; max-seconds: 1; seeds: 0..4; distributions: ['beta:1,3']; methods: ";
        Method slow = scripted("slow", "Slow", Cost.constant(5e7), (t, y) -> new double[] {0, 0.01});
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
}

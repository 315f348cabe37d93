package org.csbench.internal.report.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.experiment.Studies;
import org.csbench.internal.kinds.widths.Frontier;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Style;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaderboardTest {
    private static final String MARKUP = "<b>a&b</b>|\\input{x}_%";

    @TempDir
    static Path directory;

    private static Standings standings;

    private static Method fixed(String name, String label, Cost cost, double centre, double width) {
        return Studies.scripted(name, label, cost, (t, y) -> new double[] {centre - width / 2, centre + width / 2});
    }

    @BeforeAll
    static void run() {
        Method[] methods = {
            fixed("base", "Base", Cost.constant(1), 0.5, 0.2),
            fixed("wide", MARKUP, Cost.constant(1), 0.5, 0.8),
            fixed("slow", "Slow", Cost.constant(5e7), 0.5, 0.1),
            fixed("cheat", "Cheat", Cost.constant(1), 0.1, 0.01)
        };
        String shared =
                "seeds: 0..9; distributions: [bernoulli:0.5, 'beta:2,2']; methods: [wide, cheat, slow, base]; max-seconds: 1; ";
        List<Path> widths = List.of(
                Studies.run(directory, shared + "name: short; horizon: 10; at: 10; baseline: base", methods),
                Studies.run(directory, shared + "name: long; horizon: 100; at: 100; baseline: base", methods));
        Path coverage = Studies.run(directory, shared + "name: coverage; kind: coverage; horizon: 10", methods);
        standings = new Standings(widths, coverage);
        new Leaderboard(widths, coverage).write(directory);
    }

    @Test
    void scoresFollowTheStatedRule() {
        // At t = 10 the best is slow, at 0.1. At t = 100 it is base, at 0.2, and slow takes wide's ratio.
        assertThat(standings.score("base")).isCloseTo(Math.sqrt(2 * 1), within(1e-12));
        assertThat(standings.score("slow")).isCloseTo(Math.sqrt(1 * 4), within(1e-12));
        assertThat(standings.score("wide")).isCloseTo(Math.sqrt(8 * 4), within(1e-12));
        assertThat(standings.methods()).containsExactly("base", "slow", "wide", "cheat");
        assertThat(standings.rank("slow")).hasValue(2);
        assertThat(standings.rank("cheat")).isEmpty();
        assertThat(standings.toBaseline("slow", 10).value()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void everyFormatFlagsAndNeverDrops() {
        for (String file : List.of("index.html", "README.md", "leaderboard.tex")) {
            assertThat(directory.resolve(file))
                    .content(StandardCharsets.UTF_8)
                    .contains("Cheat: fails coverage", "unranked", "too slow", "0.500");
        }
    }

    @Test
    void aNameStaysText() throws IOException {
        assertThat(Files.readString(directory.resolve("index.html")))
                .contains("&lt;b&gt;a&amp;b")
                .doesNotContain("<b>", "src=", "href=");
        assertThat(Files.readString(directory.resolve("README.md")))
                .contains("&lt;/b&gt;\\|\\\\input")
                .doesNotContain("<b>");
        assertThat(Files.readString(directory.resolve("leaderboard.tex")))
                .contains("$\\backslash$input\\{x\\}\\_\\%")
                .doesNotContain("\\input");
    }

    @Test
    void theStandardErrorIsPaired() {
        double[] reference = {1, 2, 3, 9};
        PairedRatio proportional =
                PairedRatio.of(List.of(new PairedRatio.Pair(new double[] {2, 4, 6, Double.NaN}, reference)));
        assertThat(proportional.value()).isCloseTo(2, within(1e-15));
        assertThat(proportional.standardError()).isCloseTo(0, within(1e-15));
        PairedRatio noisy = PairedRatio.of(List.of(new PairedRatio.Pair(new double[] {1, 3}, new double[] {1, 1})));
        assertThat(noisy.standardError()).isCloseTo(1, within(1e-15));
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

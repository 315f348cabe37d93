package org.csbench.internal.harness.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Studies;
import org.csbench.internal.output.plot.Palette;
import org.csbench.spi.Cost;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page of a small leaderboard, as text and in browsers. */
class LeaderboardPageTest {
    private static final Registry REGISTRY = Studies.registry(
            Studies.scripted("marked", "<b>a&b</b>|\\input{x}_%", Cost.constant(10), (t, y) -> new double[] {0, 1}),
            Studies.scripted("plain", (t, y) -> new double[] {0, 1}),
            Studies.scripted("unsound", (t, y) -> new double[] {0, 9}),
            Studies.scripted("order-2", (t, y) -> new double[] {0, 1}),
            Studies.scripted("order-10", (t, y) -> new double[] {0, 1}));

    @TempDir
    static Path directory;

    private static String track(String name, String keys) throws IOException {
        String shared =
                ", about: A, divisions: {horizon: 300, seeds: 0..3, gate-seconds: 0.01}, baseline: fast-up, suite: small.yaml, ";
        return Files.writeString(
                        directory.resolve(name + ".yaml"), "{name: " + name + ", title: " + name + shared + keys + "}")
                .toString();
    }

    @BeforeAll
    static void publish() throws IOException {
        Files.writeString(
                directory.resolve("small.yaml"),
                "{version: small-1, seed: 1, tuning-seed: 2, each-family: 3, prefix: 'reseed:#,', families: {coins: 'bernoulli:<0.2..0.5>', humps: 'beta:<5..9>,<5..9>'}}");
        List<String> tracks = List.of(
                track("first", "field: [cb, hr, clt]"),
                track("second", "field: [hedged, hr], settings: {side: lower}"));
        Boards.publish(directory.resolve("board"), REGISTRY, Boards.request(tracks, List.of(), false));
    }

    private static String text(String file) throws IOException {
        return Files.readString(directory.resolve("board").resolve(file));
    }

    @Test
    void aNameStaysText() throws IOException {
        assertThat(text("index.html")).contains("&lt;b&gt;a&amp;b").doesNotContain("<b>", "src=", "href=\"h");
        assertThat(text("README.md")).contains("&lt;/b&gt;\\|\\\\input").doesNotContain("<b>");
        assertThat(text("leaderboard.tex"))
                .contains("$\\backslash$input\\{x\\}\\_\\%")
                .doesNotContain("\\input");
    }

    @Test
    void familiesAreDescribedAndEveryLinkHasItsTarget() throws IOException {
        assertThat(text("README.md"))
                .containsPattern("coins \\(bernoulli, 3 of them; mean 0\\.[2-4]\\d* to 0\\.[2-5]\\d*, median");
        String page = text("index.html");
        assertThat(Pattern.compile("href=\"#([^\"]+)").matcher(page).results().map(link -> link.group(1)))
                .contains("mean-cb")
                .allMatch(id -> page.contains("id=\"" + id + "\""));
    }

    @Test
    void aSettingKeepsItsMethodsColour() {
        assertThat(Palette.steady("ladder:2").colour())
                .isEqualTo(Palette.of("ladder").colour());
        assertThat(Palette.steady("ladder:2")).isNotEqualTo(Palette.steady("ladder"));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"chromium", "firefox-esr"})
    void itWorksOnAPhoneAndADesktopAndWithoutScripts(String browser) throws Exception {
        assertThat(Browser.report(
                                browser,
                                Path.of("src/test/resources/page/reader.html"),
                                directory.resolve("board/index.html"))
                        .lines())
                .containsExactly(
                        "without scripts: 9 rows, 0 controls",
                        "fits the phone: true",
                        "a tick can be tapped: true",
                        "by name: order-2 order-10",
                        "widest first: unsound",
                        "the overview sorts: second, to 300 steps",
                        "curve before and after a tick: false true",
                        "it is marked: true",
                        "twins are named: true",
                        "the axis grew: true",
                        "ticked alone: 6 rows",
                        "after Back: 9 rows, 6 curves",
                        "the CSV warns: true",
                        "the CSV has names and numbers: true",
                        "the chart is a drawing: true",
                        "after Reset: #first-300 fast-up 5 curves",
                        "family before and after a click: false true",
                        "a link opens: second-300 hedged",
                        "dark paper: rgb(20, 20, 20)",
                        "names stay in sight: true",
                        "a mistyped address shows: 5 curves",
                        "on screen at 360: a track true an unfolded table true a chart true a definition true",
                        "on screen at 1200: a track true an unfolded table true a chart true a definition true");
    }
}

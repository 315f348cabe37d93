package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to the product: its commands, the output that it shows, and its links. */
@Execution(ExecutionMode.CONCURRENT)
class DocsIT {
    private static final Pattern MAKE_TARGET = Pattern.compile("(?m)(?:^\\$? ?|`)make ([a-z-]+)");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)\"]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    /** A text block straight after another block. */
    private static final Pattern TRANSCRIPT = Pattern.compile("(?ms)^```\\n\\n```text\\n(.*?)^```");

    @TempDir
    Path directory;

    /** Each command starts a JVM. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("org.csbench.internal.cli.Manual#pages")
    void everyCommandSucceedsAndPrintsWhatIsShown(Path page) throws IOException, InterruptedException {
        Outcome outcome = Manual.run(page, directory);
        for (String transcript : Manual.matches(TRANSCRIPT, page).toList()) {
            assertThat("\n" + outcome.out() + outcome.err()).contains("\n" + transcript);
        }
    }

    @ParameterizedTest
    @MethodSource("org.csbench.internal.cli.Manual#pages")
    void everyLinkAndMakeTargetExists(Path page) throws IOException {
        for (String link : Manual.matches(LINK, page).toList()) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1 && target.toString().endsWith(".md")) {
                assertThat(Manual.matches(HEADING, target).map(DocsIT::anchor))
                        .as(link)
                        .contains(parts[1]);
            }
        }
        List<String> rules = Files.readAllLines(Path.of("Makefile")).stream()
                .map(line -> line.split(":", -1)[0])
                .toList();
        assertThat(rules).containsAll(Manual.matches(MAKE_TARGET, page).toList());
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", "").replace(' ', '-');
    }
}

package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's slow commands, each page in a new clone of the last commit. {@link DocsIT} has the quick ones. */
@EnabledIfSystemProperty(named = "csbench.newcomer", matches = "true", disabledReason = "make docs-test runs it")
class NewcomerIT {
    private static final Duration PATIENCE = Duration.ofMinutes(90);
    private static final Path CLUSTERS = Path.of("docs/clusters.md");
    private static final Pattern MAKE_IN_PROSE = Pattern.compile("`(make [^`]+)`");
    private static final String CLONE =
            """
            export JAVA_HOME="${JAVA%/bin/java}" PREFIX="$PWD/local" SCRATCH="$PWD"
            export PATH="$PREFIX/bin:$JAVA_HOME/bin:$PROJECT/src/test/bin:$PATH"
            git clone -q "file://$PROJECT" clone && cd clone
            set -x
            """;

    @TempDir
    Path directory;

    static List<Path> pagesWithSlowCommands() throws IOException {
        List<Path> slow = new ArrayList<>();
        for (Path page : Manual.pages()) {
            if (!page.equals(CLUSTERS) && !Manual.blocks(page, "console").isEmpty()) {
                slow.add(page);
            }
        }
        return slow;
    }

    /** The manual's pages assume the installed command, and the plug-in that its guide builds. */
    private Outcome inAClone(String script) throws IOException, InterruptedException {
        String plugin = Manual.blocks(Path.of("docs/adding-a-method.md"), "sh");
        return Spawned.start(directory, CLONE + "make install\n" + plugin + script)
                .finish(PATIENCE)
                .succeeded();
    }

    @ParameterizedTest
    @MethodSource("pagesWithSlowCommands")
    void everyCommandSucceeds(Path page) throws IOException, InterruptedException {
        inAClone(Manual.blocks(page, "sh", "console"));
    }

    @Test
    void theClusterCommandsSucceed() throws IOException, InterruptedException {
        String master = "127.0.0.1:" + freePort();
        String script = Manual.blocks(CLUSTERS, "sh", "console")
                .replace("HOST:7077", master)
                // Stored runs would leave Spark nothing to do.
                .replaceAll("(?m)^(?=.*spark.* run )", "rm -r results/sweep; ");
        Outcome outcome = inAClone("make spark\nsource spark-standalone " + master + "\n" + script);
        assertThat(outcome.err().lines().filter(line -> line.contains("20 computed")))
                .hasSize(3);
    }

    @Test
    void theMakeCommandsInTheProseSucceed() throws IOException, InterruptedException {
        List<String> commands = new ArrayList<>();
        for (Path page : Manual.pages()) {
            Manual.matches(MAKE_IN_PROSE, page).forEach(commands::add);
        }
        // The README's block runs the first three, and the last is this test.
        commands.removeAll(List.of("make reproduce", "make results publish", "make test", "make docs-test"));
        assertThat(commands).contains("make leaderboard publish", "make bench");
        inAClone("export DESTDIR=\"$SCRATCH/staged\"\n"
                + String.join("\n", commands.stream().distinct().toList()));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}

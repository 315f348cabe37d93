package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual's slow commands in a new clone of the last commit, the longest of them small or dry as
 * src/test/bin/small-make says. {@link DocsIT} has the quick ones.
 */
@EnabledIfSystemProperty(named = "csbench.newcomer", matches = "true", disabledReason = "make docs-test runs it")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class NewcomerIT {
    private static final Duration PATIENCE = Duration.ofMinutes(20);
    private static final Path CLUSTERS = Path.of("docs/clusters.md");
    private static final Pattern MAKE_IN_PROSE = Pattern.compile("`(make [^`]+)`");
    private static final String IN_THE_CLONE =
            """
            export JAVA_HOME="${JAVA%/bin/java}" PREFIX="$PWD/local" SCRATCH="$PWD"
            export PATH="$PREFIX/bin:$JAVA_HOME/bin:$PROJECT/src/test/bin:$PATH"
            source small-make
            cd clone
            set -x
            """;

    @TempDir
    static Path directory;

    /** The manual's pages assume the installed command. */
    @BeforeAll
    static void install() throws IOException, InterruptedException {
        Spawned.run(directory, "git clone -q \"file://$PROJECT\" clone").succeeded();
        inTheClone("make install");
    }

    static List<Path> pagesWithSlowCommands() throws IOException {
        List<Path> slow = new ArrayList<>();
        for (Path page : Manual.pages()) {
            if (!page.equals(CLUSTERS) && !Manual.blocks(page, "console").isEmpty()) {
                slow.add(page);
            }
        }
        return slow;
    }

    private static Outcome inTheClone(String script) throws IOException, InterruptedException {
        return Spawned.start(directory, IN_THE_CLONE + script).finish(PATIENCE).succeeded();
    }

    @ParameterizedTest
    @MethodSource("pagesWithSlowCommands")
    void everyCommandSucceeds(Path page) throws IOException, InterruptedException {
        inTheClone(Manual.blocks(page, "console")
                .replaceAll("-f \\d+ -i \\d+", "\\$JMH")
                .replaceAll("--size \\d{8,}", "--size 5000000"));
    }

    @Test
    void theClusterCommandsSucceed() throws IOException, InterruptedException {
        String master = "127.0.0.1:" + freePort();
        String script = Manual.blocks(CLUSTERS, "sh", "console")
                .replace("make spark\n", "make spark\nsource spark-standalone " + master + "\n")
                .replace("HOST:7077", master)
                // Stored runs would leave Spark nothing to do.
                .replaceAll("(?m)^(?=.*spark.* run )", "rm -r results/sweep; ");
        assertThat(inTheClone(script).err().lines().filter(line -> line.contains("20 computed")))
                .hasSize(3);
    }

    /** It comes last, and publishes last, since the jar is then out of date. */
    @Test
    @Order(Integer.MAX_VALUE)
    void theMakeCommandsInTheProseSucceed() throws IOException, InterruptedException {
        List<String> commands = new ArrayList<>();
        for (Path page : Manual.pages()) {
            Manual.matches(MAKE_IN_PROSE, page).forEach(commands::add);
        }
        assertThat(commands).contains("make leaderboard publish", "make bench");
        String buildThePlugin = Manual.blocks(Path.of("docs/adding-a-method.md"), "sh")
                .lines()
                .filter(line -> line.startsWith("javac ") || line.startsWith("jar "))
                .map(line -> line.replace("~/.local", "\"$PREFIX\""))
                .collect(Collectors.joining("\n", "", "\n"));
        inTheClone("export DESTDIR=\"$SCRATCH/staged\"\n" + buildThePlugin
                + commands.stream()
                        .distinct()
                        .sorted(Comparator.comparing(command -> command.endsWith("publish")))
                        .collect(Collectors.joining("\n")));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}

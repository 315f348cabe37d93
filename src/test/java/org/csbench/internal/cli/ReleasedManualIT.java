package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that follows the released manual keeps working. {@link WheelIT} runs that manual's Python. */
@Execution(ExecutionMode.CONCURRENT)
class ReleasedManualIT {
    private static final Pattern BETTOR = Pattern.compile("(?ms)^```java title=\"Newton.java\"\\n(.*?)^```");

    @TempDir
    Path directory;

    /** {@link DocsIT} runs those whose commands today's manual still has. */
    static List<Path> changedPages() throws IOException {
        List<String> today = new ArrayList<>();
        for (Path page : Manual.pages()) {
            today.add(Manual.blocks(page, "sh"));
        }
        List<Path> changed = new ArrayList<>();
        for (Path page : Manual.pagesIn(Manual.RELEASED)) {
            String script = Manual.blocks(page, "sh");
            if (today.stream().noneMatch(other -> other.contains(script))) {
                changed.add(page);
            }
        }
        return changed;
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("changedPages")
    void itsCommandsAndExperimentsSucceed(Path page) throws IOException, InterruptedException {
        Manual.run(page, directory);
    }

    @Test
    void itsJavaCompilesAndRuns() throws IOException, InterruptedException {
        Path page = Manual.RELEASED.resolve("library.md");
        Files.writeString(
                directory.resolve("Newton.java"),
                Manual.matches(BETTOR, page).findFirst().orElseThrow());
        Files.writeString(
                directory.resolve("Service.java"),
                """
                import org.csbench.*;

                public class Service {
                    public static void main(String[] args) {
                        %s
                        double[] values = new java.util.Random(0).doubles(100).toArray();
                        System.out.println(Methods.standard().with(new Newton()).builder("newton").intervals(values)
                                .equals(ConfidenceSequence.builder("ons").intervals(values)));
                    }
                }
                """
                        .formatted(Manual.blocks(page, "java")));
        Outcome outcome = Spawned.run(
                directory, "\"${JAVA}c\" -proc:none -cp \"$JAR\" *.java && \"$JAVA\" -cp \"$JAR\":. Service");
        assertThat(outcome.succeeded().out().lines()).hasSize(4).endsWith("true");
    }
}

package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Pattern;
import org.csbench.Installed;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the shell blocks of each page in order, in a directory that holds only the examples. */
@Execution(ExecutionMode.CONCURRENT)
class DocsIT {
    private static final Pattern MAKE_TARGET = Pattern.compile("(?m)(?:^\\$? ?|`)make ([a-z-]+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    @TempDir
    Path directory;

    @ParameterizedTest
    @MethodSource("org.csbench.internal.cli.Manual#pages")
    void everyCommandSucceeds(Path page) throws IOException, InterruptedException {
        String script = Manual.blocks(page, "sh");
        if (script.contains("python")) {
            Installed.NUMPY.assume();
        }
        if (script.contains("Rscript")) {
            Installed.R.assume();
        }
        Path launcher = Files.createDirectory(directory.resolve("bin")).resolve("csbench");
        Files.writeString(launcher, "#!/bin/sh\nexec " + QuickJava.COMMAND + " \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        String prelude =
                """
                export PATH="$PWD/bin:$(dirname "$JAVA"):$PATH"
                mkdir target && ln -s "$JAR" target/csbench.jar && cp -r "$PROJECT/examples" .
                set -x
                """;
        Spawned.run(directory, prelude + script).succeeded();
    }

    @ParameterizedTest
    @MethodSource("org.csbench.internal.cli.Manual#pages")
    void everyLinkAndMakeTargetExists(Path page) throws IOException, InterruptedException {
        assertThat(Manual.matches(LINK, page).map(page::resolveSibling)).allMatch(Files::exists);
        for (String target : Manual.matches(MAKE_TARGET, page).distinct().toList()) {
            Spawned.run(directory, "make -C \"$PROJECT\" --dry-run " + target).succeeded();
        }
    }
}

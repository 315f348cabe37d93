package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the shell blocks of each page in order, in a directory that holds only the examples. */
class DocsIT {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^```sh\\n(.*?)^```");
    private static final Pattern MAKE_TARGET = Pattern.compile("(?m)(?:^\\$? ?|`)make ([a-z-]+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    @TempDir
    Path directory;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static Stream<String> matches(Pattern pattern, Path page) throws IOException {
        return pattern.matcher(Files.readString(page)).results().map(match -> match.group(1));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandSucceeds(Path page) throws IOException, InterruptedException {
        Path launcher = Files.createDirectory(directory.resolve("bin")).resolve("csbench");
        Files.writeString(launcher, "#!/bin/sh\nexec \"$JAVA\" -jar \"$JAR\" \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        String prelude =
                """
                export PATH="$PWD/bin:$(dirname "$JAVA"):$PATH"
                mkdir target && ln -s "$JAR" target/csbench.jar && cp -r "$PROJECT/examples" .
                set -x
                """;
        Spawned.run(directory, prelude + matches(SHELL_BLOCK, page).collect(Collectors.joining()))
                .succeeded();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkAndMakeTargetExists(Path page) throws IOException, InterruptedException {
        assertThat(matches(LINK, page).map(page::resolveSibling)).allMatch(Files::exists);
        for (String target : matches(MAKE_TARGET, page).distinct().toList()) {
            Spawned.run(directory, "make -C \"$PROJECT\" --dry-run " + target).succeeded();
        }
    }
}

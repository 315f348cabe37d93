package org.csbench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.Installed;

/** The README and the pages of the manual, as the tests that run their commands read them. */
public final class Manual {
    /** The code blocks of the last release's pages. */
    public static final Path RELEASED = Path.of("src/test/resources/released-manual");

    private static final String AS_INSTALLED =
            """
            export PATH="$PWD/bin:$(dirname "$JAVA"):$PATH" HOME="$PWD"
            mkdir -p target .local/lib/csbench
            ln -s "$JAR" target && ln -s "$JAR" .local/lib/csbench && cp -r "$PROJECT/examples" .
            set -x
            """;

    private Manual() {}

    public static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(Path.of("README.md")), pagesIn(Path.of("docs")).stream())
                .toList();
    }

    public static List<Path> pagesIn(Path folder) throws IOException {
        try (Stream<Path> docs = Files.list(folder)) {
            return docs.filter(page -> page.toString().endsWith(".md")).sorted().toList();
        }
    }

    /** The first group of each match. */
    public static Stream<String> matches(Pattern pattern, Path page) throws IOException {
        return pattern.matcher(Files.readString(page)).results().map(match -> match.group(1));
    }

    /** The page's code blocks in these languages, in order, as one script. */
    public static String blocks(Path page, String... languages) throws IOException {
        Pattern block = Pattern.compile("(?ms)^```(?:" + String.join("|", languages) + ")\\n(.*?)^```");
        return matches(block, page).collect(Collectors.joining());
    }

    /** Runs a page's shell blocks in order, in a directory that holds only the examples. */
    public static Outcome run(Path page, Path directory) throws IOException, InterruptedException {
        String script = blocks(page, "sh");
        if (script.contains("python")) {
            Installed.NUMPY.assume();
        }
        if (script.contains("Rscript")) {
            Installed.R.assume();
        }
        Path launcher = Files.createDirectory(directory.resolve("bin")).resolve("csbench");
        Files.writeString(launcher, "#!/bin/sh\nexec " + QuickJava.COMMAND + " \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        return Spawned.run(directory, AS_INSTALLED + script).succeeded();
    }
}

package org.csbench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The README and the pages of the manual, as the tests that run their commands read them. */
public final class Manual {
    private Manual() {}

    public static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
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
}

package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a command did, when run in this process. */
public record Outcome(int status, String out, String err) {
    /** The command's words are split at spaces, and any further arguments are taken whole. */
    public static Outcome of(String input, String command, Object... more) {
        return of(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), command, more);
    }

    public static Outcome of(InputStream input, String command, Object... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.concat(
                        Stream.of(command.split(" ")), Stream.of(more).map(Object::toString))
                .toArray(String[]::new);
        int status = Main.run(args, input, out, err);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** A command with CSV output, in which a word that names a file in a folder of the test data stands for that file. */
    public static Outcome onData(String folder, String command, Object... more) {
        Path data = Path.of("src/test/resources/data", folder);
        String resolved = Stream.of(command.split(" "))
                .map(word ->
                        Files.exists(data.resolve(word)) ? data.resolve(word).toString() : word)
                .collect(Collectors.joining(" "));
        return of("", resolved + " --format=csv", more);
    }

    public static String sample(String distribution, int size, int seed) {
        return of("", "sample " + distribution + " --size " + size + " --seed " + seed)
                .succeeded()
                .out();
    }

    public Outcome succeeded() {
        // Maven reports its failures on standard output.
        assertThat(status)
                .as(() -> err + out.substring(Math.max(0, out.length() - 5_000)))
                .isZero();
        return this;
    }

    public void refused(String... causes) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err).contains(causes).containsOnlyOnce("error: ").doesNotContain("Exception");
    }

    /** A column of CSV output. */
    public List<String> column(String name) {
        int index = List.of(succeeded().out.lines().findFirst().orElseThrow().split(","))
                .indexOf(name);
        return out.lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
    }

    public String lastText(String name) {
        return column(name).get(column(name).size() - 1);
    }

    public double last(String name) {
        return Double.parseDouble(lastText(name));
    }
}

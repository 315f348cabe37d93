package org.csbench.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A bash script in a process of its own, for the tests of what is packaged. */
public record Spawned(Process process, Path out, Path err) {
    public static final Path JAR = Path.of("target/csbench.jar").toAbsolutePath();

    /** Far beyond any of these scripts, so that a hang fails the test and a busy machine does not. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** The script has $JAVA, $JAR and $PROJECT, and ends at the first command that fails. */
    public static Spawned start(Path directory, String script) throws IOException {
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        Path file = Files.writeString(Files.createTempFile(directory, "script", ".sh"), script);
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", file.toString())
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // An outer make would pass on its own flags and variables, as after make -C.
        builder.environment().keySet().removeAll(Set.of("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "DESTDIR"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "JAR", JAR.toString(),
                        "PROJECT", Path.of("").toAbsolutePath().toString()));
        return new Spawned(builder.start(), out, err);
    }

    public static Outcome run(Path directory, String script) throws IOException, InterruptedException {
        return start(directory, script).finish();
    }

    public Outcome finish() throws IOException, InterruptedException {
        return finish(PATIENCE);
    }

    public Outcome finish(Duration patience) throws IOException, InterruptedException {
        if (!process.waitFor(patience.toSeconds(), TimeUnit.SECONDS)) {
            kill();
        }
        return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
    }

    public void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}

package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.csbench.Installed;
import org.csbench.internal.cli.data.IntervalCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;

/** The toy problem reaches a file, a saved state and a program by one class, and its line in {@link Main}. */
class FurtherProblemTest {
    @TempDir
    Path directory;

    @Command(name = "maximum")
    static final class MaximumCommand extends IntervalCommand {
        MaximumCommand() {
            super("maximum");
        }
    }

    private Outcome maximum(String values, String options) throws IOException {
        Path file = Files.writeString(directory.resolve("values.csv"), ("y " + values).replace(' ', '\n'));
        String[] args = ("maximum " + file + " --range 0,100 --format csv " + options)
                .strip()
                .split(" ");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(List.of(MaximumCommand.class), args, InputStream.nullInputStream(), out, err);
        return new Outcome(status, out.toString(), err.toString());
    }

    @Test
    void itReadsAFileAndCarriesOnFromAState() throws IOException {
        Outcome whole = maximum("3 9 4 7 1 5 8 2 6 5", "");
        assertThat(whole.succeeded().out()).isEqualTo("t,estimate,lower,upper,status\n10,10.0,9.0,27.0,ok\n");
        String state = "--state " + directory.resolve("state");
        maximum("3 9 4 7", state).succeeded();
        assertThat(maximum("1 5 8 2 6 5", state).succeeded().out()).isEqualTo(whole.out());
    }

    @Test
    void itTakesAProgram() throws IOException {
        Installed.NUMPY.assume();
        Path function = Files.writeString(
                directory.resolve("top.py"),
                """
                import numpy as np
                def top(x, delta):
                    return np.maximum.accumulate(x), np.maximum.accumulate(x) / delta
                top.problem = "maximum"
                """);
        assertThat(maximum("3 9 4", "--delta 0.25 --method top --python top=" + function + ":top")
                        .last("upper"))
                .isEqualTo(36);
    }
}

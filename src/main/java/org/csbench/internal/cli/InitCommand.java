package org.csbench.internal.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code csbench init}. */
@Command(
        name = "init",
        description = "Write a commented experiment to start from, and beside it a JSON Schema for your editor.",
        footer = {"", "Example:", "  csbench init my-study.yaml"})
final class InitCommand implements Callable<Integer> {
    private static final String SCHEMA = "experiment.schema.json";

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The file to write (default: experiment.yaml).")
    private Path file = Path.of("experiment.yaml");

    @Override
    public Integer call() throws IOException {
        Path target = Files.isDirectory(file) ? file.resolve("experiment.yaml") : file;
        try {
            Files.writeString(
                    target, Files.readString(Bundled.path("configs/template.yaml")), StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException taken) {
            throw new BadInputException(target + ": already exists; give another name", taken);
        } catch (IOException failure) {
            throw new BadInputException(IoMessages.describe(failure), failure);
        }
        Path schema = target.resolveSibling(SCHEMA);
        if (!Files.exists(schema, LinkOption.NOFOLLOW_LINKS)) {
            WholeFile.write(schema, Files.readString(Bundled.path("schema/" + SCHEMA)));
        }
        spec.commandLine().getErr().println("wrote " + target + "; next: csbench run " + target);
        return 0;
    }
}

package org.csbench.internal.cli.study;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code csbench init}. */
@Command(
        name = "init",
        description = "Write a commented experiment to start from, and beside it a JSON Schema for your editor.",
        footer = {"", "Example:", "  csbench init my-study.yaml", "  csbench init --python"})
public final class InitCommand extends StudyCommand {
    private static final String SCHEMA = "experiment.schema.json";
    private static final String SERVICE = "my-method/META-INF/services/org.csbench.spi.Method";

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The file to write (default: experiment.yaml).")
    private Path file = Path.of("experiment.yaml");

    @Option(names = "--python", description = "Also write a NumPy method, my.py, and set it against the best rivals.")
    private boolean python;

    @Option(names = "--java", description = "The same for a Java method, in my-method/.")
    private boolean java;

    @Override
    public Integer call() throws IOException {
        refuseIf(python && java, "give --python or --java, and not both");
        Path target = Files.isDirectory(file) ? file.resolve("experiment.yaml") : file;
        String template = Bundled.text(python || java ? "starter/experiment.yaml" : "configs/template.yaml");
        try {
            Files.writeString(target, template, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException taken) {
            throw new BadInputException(target + ": already exists; give another name", taken);
        } catch (IOException failure) {
            throw new BadInputException(IoMessages.describe(failure), failure);
        }
        copyIfAbsent("schema/" + SCHEMA, target.resolveSibling(SCHEMA));
        PrintWriter err = err();
        if (!python && !java) {
            err.println("wrote " + target + "; next: csbench run " + word(target));
            return 0;
        }
        String name = python ? "my.py" : "my-method/MyMethod.java";
        Path source = target.resolveSibling(name);
        boolean written = copyIfAbsent("starter/" + name, source);
        err.println("wrote " + target + (written ? " and " : ", and kept your ") + source + "; next:");
        String option = "--python " + word("mine=" + source + ":my_cs");
        if (java) {
            copyIfAbsent("starter/" + SERVICE, target.resolveSibling(SERVICE));
            String jar = word(target.resolveSibling("my.jar"));
            err.println("  javac -proc:none -cp " + word(System.getProperty("java.class.path")) + " " + word(source)
                    + " && jar cf " + jar + " -C " + word(target.resolveSibling("my-method")) + " .");
            option = "--plugin " + jar;
        }
        err.println("  csbench check mine " + option);
        err.println("  csbench run " + word(target) + " " + option);
        return 0;
    }

    private static boolean copyIfAbsent(String bundled, Path target) throws IOException {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
        WholeFile.write(target, Bundled.text(bundled));
        return true;
    }

    /** As one word of a shell. */
    private static String word(Object value) {
        String text = value.toString();
        return text.matches("[\\w./:=+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}

package org.csbench.internal.external;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.File;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.io.Bundled;

/** A NumPy function, which bridge.py serves as a program. */
public record PythonFunction(String name, File file, String function) implements Serializable {
    private static final Pattern OPTION = Pattern.compile("\\s*([^=\\s]+)\\s*=(.+):([^:/\\\\]+)");
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^[ \\t]*(?:from[ \\t]+([\\w.]+)[ \\t]+)?import[ \\t]+(\\([^)]*|.*)");

    /** Reads NAME=FILE:FUNCTION. */
    public static PythonFunction parse(String option) {
        Matcher parts = OPTION.matcher(option);
        refuseIf(!parts.matches(), "--python needs NAME=FILE:FUNCTION, but is '" + option + "'");
        File file = new File(parts.group(2));
        refuseIf(!file.isFile(), file + ": no such file");
        return new PythonFunction(parts.group(1).toLowerCase(Locale.ROOT), file.getAbsoluteFile(), parts.group(3));
    }

    /**
     * The bridge travels in the environment, so that no node needs a file or a place to write one. As for a script,
     * nothing is imported from the working directory.
     */
    ProcessBuilder program() {
        String python = System.getenv().getOrDefault("CSBENCH_PYTHON", "");
        String start = "import os, sys; sys.path[:] = filter(None, sys.path); exec(os.environ.pop('CSBENCH_BRIDGE'))";
        ProcessBuilder program =
                new ProcessBuilder(python.isEmpty() ? "python3" : python, "-c", start, file.getPath(), function);
        program.environment().put("CSBENCH_BRIDGE", Bundled.text("bridge.py"));
        return program;
    }

    /** Follows imports among the user's own files, so that editing a helper also outdates the stored runs. */
    String digest() {
        List<File> files = new ArrayList<>(List.of(file));
        List<String> parts = new ArrayList<>(List.of(name, function));
        for (int next = 0; next < files.size() && files.get(next).isFile(); next++) {
            File source = files.get(next);
            String text = read(source);
            parts.add(text);
            IMPORT.matcher(text)
                    .results()
                    .flatMap(found -> modules(Objects.requireNonNullElse(found.group(1), ""), found.group(2)))
                    .flatMap(module -> Stream.of(module + ".py", module + "/__init__.py"))
                    .flatMap(path -> Stream.of(new File(source.getParentFile(), path), new File(root(), path)))
                    .filter(other -> other.isFile() && !files.contains(other))
                    .forEachOrdered(files::add);
        }
        return Digests.of(parts);
    }

    /** The paths of all that an import may name. Most are no file, and are passed over. */
    private static Stream<String> modules(String from, String names) {
        return Stream.concat(Stream.of(from), Stream.of(names.split("[^\\w.]+")).map(each -> from + "." + each))
                .map(module -> module.replaceFirst("^\\.+", "").replace('.', '/'));
    }

    /** The directory that holds the file, or its outermost package. */
    private File root() {
        File root = file.getParentFile();
        while (new File(root, "__init__.py").isFile() && root.getParentFile() != null) {
            root = root.getParentFile();
        }
        return root;
    }

    /** One character for each byte, so that any file can be read. */
    static String read(File source) {
        return Uncheck.apply(Files::readString, source.toPath(), StandardCharsets.ISO_8859_1);
    }
}

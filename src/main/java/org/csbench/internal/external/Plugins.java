package org.csbench.internal.external;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.csbench.Methods;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Digests;

/**
 * The methods that a user added on the command line, with any functions of the {@link Caller}.
 *
 * @param programs each as NAME=COMMAND; the command is split at spaces outside quotes, and no shell sees it
 */
public record Plugins(List<File> jars, List<String> programs, List<PythonFunction> functions, Duration timeout)
        implements Serializable {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    /** The built-in methods and these. */
    public Methods load() {
        Methods methods = jars.isEmpty() ? Methods.standard() : loadJars();
        for (External external : externals()) {
            methods = ProgramMethod.register(external, methods);
        }
        return methods;
    }

    public Generators generators() {
        return new Generators(externals(), fingerprint());
    }

    private List<External> externals() {
        List<External> externals = new ArrayList<>();
        for (String program : programs) {
            String name =
                    program.substring(0, Math.max(0, program.indexOf('='))).strip();
            refuseIf(
                    name.isEmpty() || command(program).isEmpty(),
                    "--program needs NAME=COMMAND, but is '" + program + "'");
            externals.add(external(name.toLowerCase(Locale.ROOT), new ProcessBuilder(command(program)), ""));
        }
        for (PythonFunction function : functions) {
            externals.add(
                    external(function.name(), function.program(), "; set CSBENCH_PYTHON to a Python that has NumPy"));
        }
        Caller.functions()
                .forEach(name -> externals.add(new External(name, () -> new CallerConversation(name), timeout)));
        return externals;
    }

    private External external(String name, ProcessBuilder program, String advice) {
        return new External(name, () -> new ProcessConversation(name, program, advice, timeout), timeout);
    }

    private static List<String> command(String program) {
        return WORD.matcher(program.substring(program.indexOf('=') + 1))
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .toList();
    }

    private Methods loadJars() {
        List<String> services = Estimand.ALL.stream()
                .map(problem -> "META-INF/services/" + problem.methodType().getName())
                .toList();
        List<URL> urls = new ArrayList<>();
        for (File jar : jars) {
            refuseIf(!jar.exists(), jar + ": no such file");
            try (JarFile file = new JarFile(jar)) {
                if (services.stream().allMatch(service -> file.getEntry(service) == null)) {
                    throw new BadInputException(jar + ": it names no method, since it lacks " + services.get(0)
                            + " and its like for the other problems");
                }
                urls.add(jar.toURI().toURL());
            } catch (IOException unreadable) {
                throw new BadInputException(jar + ": not a readable jar: " + unreadable.getMessage(), unreadable);
            }
        }
        try {
            return Methods.load(new URLClassLoader(urls.toArray(URL[]::new), Methods.class.getClassLoader()));
        } catch (ServiceConfigurationError | LinkageError broken) {
            throw new BadInputException(jars + ": a method did not load: " + broken.getMessage(), broken);
        }
    }

    /** A digest of the jars, the functions, the commands and each file that a command names; empty if there are none. */
    public String fingerprint() {
        if (!Caller.functions().isEmpty()) {
            // A live function may read any variable of its session, so its stored runs are never reused.
            return Caller.callId();
        }
        if (jars.isEmpty() && programs.isEmpty() && functions.isEmpty()) {
            return "";
        }
        List<String> parts = new ArrayList<>(programs);
        programs.forEach(program -> command(program).forEach(word -> parts.add(digestIfFile(word))));
        jars.forEach(jar -> parts.add(digestIfFile(jar.toString())));
        functions.forEach(function -> parts.add(function.digest()));
        return Digests.of(parts.stream().sorted().toList());
    }

    private static String digestIfFile(String word) {
        return new File(word).isFile() ? Digests.of(List.of(PythonFunction.read(new File(word)))) : "";
    }
}

package org.csbench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csbench.internal.text.Spelling;
import org.csbench.spi.Arguments;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;

/**
 * A registry of methods by name. A name is {@code name} or {@code name:arg,arg}, in any letter case. Immutable and
 * thread-safe.
 */
public final class Methods {
    private static final Pattern LEGAL_NAME = Pattern.compile("[a-z0-9][a-z0-9._-]*");

    private final Map<String, Method> byName;

    private Methods(Map<String, Method> byName) {
        this.byName = byName;
    }

    private static final class Standard {
        static final Methods INSTANCE = load(Methods.class.getClassLoader());
    }

    /** {@return the built-in methods, and any plug-ins on the class path that holds this library} */
    public static Methods standard() {
        return Standard.INSTANCE;
    }

    /**
     * Finds methods through {@link ServiceLoader}.
     *
     * @param loader a class loader that sees this library and the plug-ins
     * @return every method that it offers
     * @throws IllegalArgumentException if two share a name
     */
    public static Methods load(ClassLoader loader) {
        Methods methods = new Methods(Map.of());
        for (Method method : ServiceLoader.load(Method.class, loader)) {
            methods = methods.with(method);
        }
        return methods;
    }

    /**
     * Adds a method.
     *
     * @param method the method
     * @return a new registry with it
     * @throws IllegalArgumentException if its name is taken or malformed
     */
    public Methods with(Method method) {
        String name = method.name();
        if (!LEGAL_NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "the method name '" + name + "' must be made of lower-case letters, digits, '.', '_' and '-'");
        }
        Map<String, Method> extended = new TreeMap<>(byName);
        if (extended.put(name, method) != null) {
            throw new IllegalArgumentException("two methods are named '" + name + "'");
        }
        return new Methods(extended);
    }

    /** {@return each method's {@link Method#variants() usual forms}, in the order of the methods' names} */
    public List<String> variants() {
        return byName.values().stream()
                .flatMap(method -> method.variants().stream())
                .toList();
    }

    /**
     * Gives the spelling of a name that results and states record.
     *
     * @param name a name as typed
     * @return it in lower case and without spaces
     * @throws IllegalArgumentException if the method is unknown or its arguments are wrong
     */
    public String canonical(String name) {
        return choose(name).name();
    }

    /**
     * Describes a method.
     *
     * @param name a name with any arguments
     * @return its label, cost and features
     * @throws IllegalArgumentException if the method is unknown or its arguments are wrong
     */
    public MethodInfo describe(String name) {
        return choose(name).info();
    }

    /**
     * Begins the settings of a sequence.
     *
     * @param name a name with any arguments
     * @return a builder set to δ = 0.05, the range [0,1] and both sides
     * @throws IllegalArgumentException if the method is unknown or its arguments are wrong
     */
    public SequenceBuilder builder(String name) {
        return new SequenceBuilder(choose(name), new Options());
    }

    private ResolvedMethod choose(String typed) {
        String[] parts = typed.toLowerCase(Locale.ROOT).split(":", 2);
        String name = parts[0].strip();
        Method method = byName.get(name);
        if (method == null) {
            throw new IllegalArgumentException("unknown method '" + typed + "'" + Spelling.hint(name, byName.keySet()));
        }
        List<String> words = parts.length == 1
                ? List.of()
                : Stream.of(parts[1].split(",", -1)).map(String::strip).toList();
        String canonical = words.isEmpty() ? name : name + ":" + String.join(",", words);
        Arguments arguments = new Arguments(words);
        try {
            return new ResolvedMethod(canonical, method, arguments, method.describe(arguments));
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("method '" + typed + "': " + wrong.getMessage(), wrong);
        }
    }
}

package org.csbench;

import static org.csbench.internal.core.text.Guards.require;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;

/**
 * A registry of methods by name. A name is {@code name} or {@code name:arg,arg}, in any letter case, and belongs to its
 * problem. Those that this class takes are of methods for a mean. An unknown one, or a wrong argument, throws
 * {@link IllegalArgumentException}. Immutable and thread-safe.
 */
public final class Methods {
    private static final Pattern LEGAL_NAME = Pattern.compile("[a-z0-9][a-z0-9._-]*");

    private final List<NamedMethod> all;

    private Methods(List<NamedMethod> all) {
        this.all = all;
        for (Estimand problem : Estimand.ALL) {
            Set<String> taken = new HashSet<>();
            new Catalogue(this, problem).methods().map(NamedMethod::name).forEach(name -> {
                require(
                        LEGAL_NAME.matcher(name).matches(),
                        "the method name '" + name + "' must be made of lower-case letters, digits, '.', '_' and '-'");
                require(taken.add(name), "two methods are named '" + name + "'");
            });
        }
    }

    private static final class Standard {
        static final Methods INSTANCE = load(Methods.class.getClassLoader());
    }

    /** {@return the built-in methods, and any plug-ins on the class path that holds this library} */
    public static Methods standard() {
        return Standard.INSTANCE;
    }

    /**
     * {@return every method that a class loader offers through {@link ServiceLoader}}
     *
     * @param loader one that sees this library and the plug-ins
     * @throws IllegalArgumentException if two share a name
     */
    public static Methods load(ClassLoader loader) {
        Map<Class<?>, NamedMethod> found = new LinkedHashMap<>();
        for (Estimand problem : Estimand.ALL) {
            ServiceLoader.load(problem.methodType(), loader)
                    .forEach(method -> found.putIfAbsent(method.getClass(), method));
        }
        return new Methods(List.copyOf(found.values()));
    }

    /**
     * {@return a new registry, in which each problem whose interface a method implements has that method too}
     *
     * @param method the method
     * @throws IllegalArgumentException if its name is taken or malformed
     */
    public Methods with(NamedMethod method) {
        return new Methods(Stream.concat(all.stream(), Stream.of(method)).toList());
    }

    /** {@return the methods of every problem} */
    public List<NamedMethod> all() {
        return all;
    }

    private Catalogue means() {
        return new Catalogue(this, Estimand.MEAN);
    }

    /** {@return each method's {@link NamedMethod#variants() usual forms}, in the order of the methods' names} */
    public List<String> variants() {
        return means().variants();
    }

    /**
     * {@return the spelling that results and states record, in lower case and without spaces}
     *
     * @param name a name as typed
     */
    public String canonical(String name) {
        return means().canonical(name);
    }

    /**
     * {@return a method's label, cost and features}
     *
     * @param name a name with any arguments
     */
    public MethodInfo describe(String name) {
        return means().describe(name);
    }

    /**
     * {@return a builder set to δ = 0.05, the range [0,1] and both sides}
     *
     * @param name a name with any arguments
     */
    public SequenceBuilder builder(String name) {
        return new SequenceBuilder(means().setup(name, Options.USUAL));
    }
}

package org.csbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.VectorMethod;

/**
 * A registry of methods by name. A name is {@code name} or {@code name:arg,arg}, in any letter case, and belongs to its
 * problem. {@link #of} gives each problem's methods, and the rest of this class speaks of those for a mean. Immutable and
 * thread-safe.
 */
public final class Methods {
    private static final List<Class<? extends NamedMethod>> PROBLEMS =
            List.of(Method.class, QuantileMethod.class, PolicyMethod.class, VectorMethod.class);

    private final List<NamedMethod> all;
    private final Catalogue<Method> means;

    private Methods(List<NamedMethod> all) {
        this.all = all;
        means = of(Method.class);
        // A name that is taken is refused now, and not when its problem is first asked for.
        PROBLEMS.forEach(this::of);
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
        Map<Class<?>, NamedMethod> found = new LinkedHashMap<>();
        for (Class<? extends NamedMethod> problem : PROBLEMS) {
            ServiceLoader.load(problem, loader).forEach(method -> found.putIfAbsent(method.getClass(), method));
        }
        return new Methods(List.copyOf(found.values()));
    }

    /**
     * Adds a method.
     *
     * @param method the method
     * @return a new registry with it
     * @throws IllegalArgumentException if its name is taken or malformed
     */
    public Methods with(Method method) {
        return with((NamedMethod) method);
    }

    /**
     * Adds a method to each problem whose interface it implements.
     *
     * @param method the method
     * @return a new registry with it
     * @throws IllegalArgumentException if its name is taken or malformed
     */
    public Methods with(NamedMethod method) {
        return new Methods(Stream.concat(all.stream(), Stream.of(method)).toList());
    }

    /**
     * Lists one problem's methods.
     *
     * @param <M> the interface that they implement
     * @param problem that interface, such as {@code QuantileMethod.class}
     * @return the methods
     */
    public <M extends NamedMethod> Catalogue<M> of(Class<M> problem) {
        Stream<VectorMethod> built = problem == VectorMethod.class ? ScalarPolytope.over(means) : Stream.empty();
        return new Catalogue<>(Stream.concat(all.stream(), built)
                .filter(problem::isInstance)
                .map(problem::cast)
                .toList());
    }

    /** {@return each method's {@link NamedMethod#variants() usual forms}, in the order of the methods' names} */
    public List<String> variants() {
        return means.variants();
    }

    /**
     * Gives the spelling of a name that results and states record.
     *
     * @param name a name as typed
     * @return it in lower case and without spaces
     * @throws IllegalArgumentException if the method is unknown or its arguments are wrong
     */
    public String canonical(String name) {
        return means.canonical(name);
    }

    /**
     * Describes a method.
     *
     * @param name a name with any arguments
     * @return its label, cost and features
     * @throws IllegalArgumentException if the method is unknown or its arguments are wrong
     */
    public MethodInfo describe(String name) {
        return means.describe(name);
    }

    /**
     * Begins the settings of a sequence.
     *
     * @param name a name with any arguments
     * @return a builder set to δ = 0.05, the range [0,1] and both sides
     * @throws IllegalArgumentException if the method is unknown or its arguments are wrong
     */
    public SequenceBuilder builder(String name) {
        return new SequenceBuilder(means.choose(name), new Options());
    }
}

package org.csbench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csbench.internal.core.text.Spelling;
import org.csbench.spi.Arguments;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;

/**
 * The methods of one problem, by name. A name is {@code name} or {@code name:arg,arg}, in any letter case. Immutable and
 * thread-safe.
 *
 * @param <M> the interface that the problem's methods implement
 */
public final class Catalogue<M extends NamedMethod> {
    private static final Pattern LEGAL_NAME = Pattern.compile("[a-z0-9][a-z0-9._-]*");

    private final Map<String, M> byName = new TreeMap<>();

    Catalogue(List<M> methods) {
        for (M method : methods) {
            String name = method.name();
            if (!LEGAL_NAME.matcher(name).matches()) {
                throw new IllegalArgumentException(
                        "the method name '" + name + "' must be made of lower-case letters, digits, '.', '_' and '-'");
            }
            if (byName.put(name, method) != null) {
                throw new IllegalArgumentException("two methods are named '" + name + "'");
            }
        }
    }

    /** {@return each method's {@link NamedMethod#variants() usual forms}, in the order of the methods' names} */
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

    ResolvedMethod<M> choose(String typed) {
        String[] parts = typed.toLowerCase(Locale.ROOT).split(":", 2);
        String name = parts[0].strip();
        M method = byName.get(name);
        if (method == null) {
            throw new IllegalArgumentException("unknown method '" + typed + "'" + Spelling.hint(name, byName.keySet()));
        }
        List<String> words = parts.length == 1
                ? List.of()
                : Stream.of(parts[1].split(",", -1)).map(String::strip).toList();
        String canonical = words.isEmpty() ? name : name + ":" + String.join(",", words);
        Arguments arguments = new Arguments(words);
        try {
            return new ResolvedMethod<>(canonical, method, arguments, method.describe(arguments));
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("method '" + typed + "': " + wrong.getMessage(), wrong);
        }
    }
}

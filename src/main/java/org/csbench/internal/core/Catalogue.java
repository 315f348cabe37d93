package org.csbench.internal.core;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.core.text.Spelling;
import org.csbench.spi.Arguments;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;

/** The methods of one problem, by name. A name is {@code name} or {@code name:arg,arg}, in any letter case. */
public record Catalogue(Methods registry, Estimand estimand) {
    public Catalogue(Methods registry, String problem) {
        this(registry, Estimand.named(problem));
    }

    public Stream<NamedMethod> methods() {
        Stream<NamedMethod> own = registry.all().stream()
                .filter(method -> method instanceof ExternalMethod external
                        ? external.estimand().equals(estimand)
                        : estimand.methodType().isInstance(method));
        return Stream.concat(own, estimand.derivedMethods(registry));
    }

    /** Each method's usual forms, in the order of the methods' names. */
    public List<String> variants() {
        return methods()
                .sorted(Comparator.comparing(NamedMethod::name))
                .flatMap(method -> method.variants().stream())
                .toList();
    }

    /** The spelling that results and states record. */
    public String canonical(String name) {
        return choose(name).name();
    }

    public MethodInfo describe(String name) {
        return choose(name).info();
    }

    public Setup setup(String name, Options options) {
        return new Setup(estimand, choose(name), options);
    }

    /** Throws {@link IllegalArgumentException} if the method is unknown or its arguments are wrong. */
    public ResolvedMethod choose(String typed) {
        String[] parts = typed.toLowerCase(Locale.ROOT).split(":", 2);
        String name = parts[0].strip();
        NamedMethod method = methods()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown method '" + typed + "'"
                        + Spelling.hint(
                                name, methods().map(NamedMethod::name).sorted().toList())));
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

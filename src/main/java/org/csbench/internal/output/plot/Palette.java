package org.csbench.internal.output.plot;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.YamlFile;

/** Gives each method its one colour and dash. */
public final class Palette {
    /** No reader could tell more apart in one panel. */
    public static final int MOST_CURVES = 60;

    private static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#332288", "#56B4E9", "#882255", "#999933");
    private static final List<Style.Dash> DASHES = List.of(Style.Dash.values());
    private static final Map<String, Style> STANDARD = load();

    private Palette() {}

    private static Map<String, Style> load() {
        Node file = YamlFile.bundled("configs/styles.yaml");
        return new Fields(file, "the styles", List.of("styles"))
                .entries("styles").stream()
                        .collect(Collectors.toMap(entry -> entry.key().value(), entry -> Style.read(entry.value())));
    }

    /** The style of a method, by its canonical name. */
    public static Style of(String method) {
        return STANDARD.getOrDefault(method, numbered(method.hashCode()));
    }

    /** A style that depends on no other method. Each setting has the method's colour, and another dash than its own. */
    public static Style steady(String method) {
        Style family = of(method.split(":", 2)[0]);
        int shift = method.contains(":") ? 1 + Math.floorMod(method.hashCode(), DASHES.size() - 1) : 0;
        return new Style(family.colour(), DASHES.get((DASHES.indexOf(family.dash()) + shift) % DASHES.size()));
    }

    /** Distinct styles for things that are not methods, such as the arms of a test. */
    public static Style numbered(int index) {
        return new Style(
                COLOURS.get(Math.floorMod(index, COLOURS.size())), DASHES.get(Math.floorMod(index, DASHES.size())));
    }

    /** The styles of methods that share a figure. One without a style of its own moves on from a colour that is taken. */
    public static Map<String, Style> of(List<String> methods, Map<String, Style> chosen) {
        Map<String, Style> styles = new HashMap<>(chosen);
        styles.keySet().retainAll(new HashSet<>(methods));
        Set<Style> taken = new HashSet<>(styles.values());
        // Two forms of one method have one style, since they seldom meet. Where they do, the longer name gives way.
        methods.stream()
                .filter(method -> STANDARD.containsKey(method) && !chosen.containsKey(method))
                .sorted(Comparator.comparingInt(String::length))
                .filter(method -> taken.add(of(method)))
                .forEach(method -> styles.put(method, of(method)));
        for (String method : methods) {
            styles.computeIfAbsent(method, name -> free(Math.floorMod(name.hashCode(), 45 << 20), taken));
        }
        return styles;
    }

    private static Style free(int first, Set<Style> taken) {
        Set<String> colours = taken.stream().map(Style::colour).collect(Collectors.toSet());
        List<Style> candidates = IntStream.range(0, COLOURS.size() * DASHES.size())
                .mapToObj(i -> numbered(first + i))
                .filter(style -> !taken.contains(style))
                .toList();
        Style style = candidates.stream()
                .filter(candidate -> !colours.contains(candidate.colour()))
                .findFirst()
                .orElse(candidates.isEmpty() ? numbered(first) : candidates.get(0));
        taken.add(style);
        return style;
    }
}

package org.csbench.internal.harness.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.io.yaml.YamlFile;
import org.csbench.internal.output.plot.Style;
import org.csbench.internal.problems.Problem;

/** The named sets and the styles that an experiment can use: the jar's, then those it includes, then its own. */
public final class NamedSets {
    private static final String EVERY_METHOD = "$all";
    private static final List<Node> BUNDLED =
            List.of(YamlFile.bundled("configs/methods.yaml"), YamlFile.bundled("configs/distributions.yaml"));
    private static final int DEEPEST_SET = 8;
    private static final int MOST_INCLUDES = 8;

    /** A name, and where it was typed. One that {@code $all} gave was not asked for by itself. */
    record Name(String text, Node origin, boolean explicit) {}

    private final Problem problem;
    private final Map<String, Node> sets = new HashMap<>();
    private final Map<String, Style> styles = new HashMap<>();

    public NamedSets(Path file, Fields experiment, Problem problem) {
        this.problem = problem;
        BUNDLED.forEach(this::include);
        List<Node> includes = experiment.optional("include").map(Node::items).orElse(List.of());
        if (includes.size() > MOST_INCLUDES) {
            throw includes.get(MOST_INCLUDES).fault("an experiment may include at most " + MOST_INCLUDES + " files");
        }
        for (Node item : includes) {
            Path path = Values.at(item, () -> file.resolveSibling(item.text("include")));
            String missing = "cannot include " + Words.quote(path.toString()) + ": no such file";
            item.refuseIf(!Files.isRegularFile(path), missing);
            include(YamlFile.read(path));
        }
        take(experiment);
    }

    private void include(Node file) {
        take(new Fields(file, "an included file", List.of("sets", "styles")));
    }

    private void take(Fields fields) {
        fields.entries("sets").forEach(set -> sets.put("$" + set.key().value(), set.value()));
        for (Node.Entry style : fields.entries("styles")) {
            styles.put(canonical(new Name(style.key().value(), style.key(), true)), Style.read(style.value()));
        }
    }

    String canonical(Name method) {
        return Values.at(method.origin(), () -> problem.canonical(method.text()));
    }

    public List<String> expand(Node list, String what) {
        return names(list, what).stream().map(Name::text).distinct().toList();
    }

    /** The methods in a list, as results spell them. */
    public List<String> methods(Node list, String what) {
        return names(list, what).stream().map(this::canonical).distinct().toList();
    }

    Map<String, Style> styles() {
        return styles;
    }

    /** The names in a list, with its sets and sweeps expanded. */
    List<Name> names(Node list, String what) {
        List<Name> names = new ArrayList<>();
        collect(list, what, 0, names);
        return names;
    }

    private void collect(Node list, String what, int depth, List<Name> names) {
        list.refuseIf(depth > DEEPEST_SET, "sets and lists may hold one another at most " + DEEPEST_SET + " deep");
        refuseSplitNames(list);
        for (Node item : Values.some(list, what)) {
            if (item instanceof Node.Sequence) {
                collect(item, what, depth + 1, names);
                continue;
            }
            String text = item.text("each of " + what);
            if (text.equals(EVERY_METHOD) && !sets.containsKey(text)) {
                problem.methods().forEach(name -> names.add(new Name(name, item, false)));
            } else if (text.startsWith("$")) {
                collect(set(item, text), what, depth + 1, names);
            } else {
                Values.at(item, () -> Sweeps.expand(text)).forEach(name -> names.add(new Name(name, item, true)));
            }
            item.refuseIf(names.size() > Sweeps.MOST, what + " may expand to at most " + Sweeps.MOST + " names");
        }
    }

    /** YAML reads {@code [beta:1,3]} as two items. */
    private static void refuseSplitNames(Node list) {
        for (Node item : list.items()) {
            if (item instanceof Node.Scalar scalar && scalar.value().matches("[\\d.]+")) {
                throw item.fault(Words.quote(scalar.value())
                        + " is not a name; inside [ ], a name with a comma needs quotes, as in [\"beta:1,3\"]");
            }
        }
    }

    private Node set(Node item, String name) {
        Node set = sets.get(name);
        if (set == null) {
            List<String> known = new ArrayList<>(new TreeSet<>(sets.keySet()));
            known.add(0, EVERY_METHOD);
            throw item.fault("unknown set " + Words.quote(name) + Spelling.hint(name, known));
        }
        return set;
    }
}

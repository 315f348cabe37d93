package org.csbench.internal.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.csbench.Methods;
import org.csbench.internal.distributions.Distributions;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.FigurePlan;
import org.csbench.internal.text.Words;

/** Reads the keys that refer to an experiment's own methods and distributions: its baseline and figures. */
final class FigureKeys {
    static final List<String> FIGURE_KEYS = List.of("name", "panels", "rows");
    static final List<String> ROW_KEYS = List.of("distributions", "methods", "mark");

    private static final int MOST_FIGURES = 50;
    private static final int MOST_ROWS = 1_000;

    private final NamedSets shared;
    private final Methods registry;
    private final Path base;
    private final List<String> distributions;
    private final List<String> methods;

    FigureKeys(
            NamedSets shared,
            Methods registry,
            Path base,
            List<Experiment.Origin> sources,
            List<Experiment.Contender> contenders) {
        this.shared = shared;
        this.registry = registry;
        this.base = base;
        distributions = sources.stream().map(Experiment.Origin::name).toList();
        methods = contenders.stream().map(Experiment.Contender::name).toList();
    }

    String method(Node node) {
        return among(methods, "methods", new NamedSets.Name(node.text("baseline"), node, true), registry::canonical);
    }

    List<FigurePlan> plans(Node list, boolean hasBaseline) {
        Map<String, FigurePlan> plans = new LinkedHashMap<>();
        for (Node node : Values.some(list, "figures")) {
            FigurePlan plan = plan(new Fields(node, "a figure", FIGURE_KEYS), hasBaseline);
            if (plans.put(plan.name().toLowerCase(Locale.ROOT), plan) != null) {
                throw node.fault("two figures are named '" + plan.name() + "'");
            }
            if (plans.size() > MOST_FIGURES) {
                throw node.fault("an experiment may have at most " + MOST_FIGURES + " figures");
            }
        }
        return List.copyOf(plans.values());
    }

    private FigurePlan plan(Fields figure, boolean hasBaseline) {
        Set<FigurePlan.View> views = new LinkedHashSet<>();
        for (Node item : Values.some(figure.required("panels"), "panels")) {
            FigurePlan.View view = item.choice("panel", FigurePlan.View.values());
            if (view.needsBaseline() && !hasBaseline) {
                throw item.fault("the panel '" + Node.word(view) + "' needs the key 'baseline'");
            }
            views.add(view);
        }
        Node name = figure.required("name");
        Node everything = new Node.Mapping(name.file(), name.line(), List.of());
        List<FigurePlan.Row> rows = new ArrayList<>();
        for (Node node : Values.some(figure.optional("rows").orElse(everything), "rows")) {
            Fields row = new Fields(node, "a row", ROW_KEYS);
            List<String> shown = subset(row, "methods", methods, registry::canonical);
            long mark = row.optional("mark")
                    .map(step -> Values.whole(step, "mark", Experiment.LONGEST_HORIZON))
                    .orElse(0L);
            subset(row, "distributions", distributions, text -> Distributions.parse(text, base)
                            .name())
                    .forEach(distribution -> rows.add(new FigurePlan.Row(distribution, shown, mark)));
            if (rows.size() > MOST_ROWS || (long) rows.size() * shown.size() > Sweeps.MOST) {
                throw node.fault(
                        "a figure may have at most " + MOST_ROWS + " rows and " + Sweeps.MOST + " curves of a kind");
            }
        }
        return Values.at(name, () -> new FigurePlan(name.text("name"), List.copyOf(views), rows));
    }

    private List<String> subset(Fields row, String key, List<String> all, UnaryOperator<String> canonical) {
        return row.optional(key)
                .map(node -> shared.names(node, key).stream()
                        .filter(name -> name.explicit() || all.contains(name.text()))
                        .map(name -> among(all, key, name, canonical))
                        .distinct()
                        .toList())
                .orElse(all);
    }

    private static String among(List<String> all, String key, NamedSets.Name name, UnaryOperator<String> canonical) {
        String text = Values.at(name.origin(), () -> canonical.apply(name.text()));
        if (!all.contains(text)) {
            throw name.origin().fault(Words.quote(text) + " is not among the experiment's " + key);
        }
        return text;
    }
}

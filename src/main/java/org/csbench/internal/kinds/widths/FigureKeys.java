package org.csbench.internal.kinds.widths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.kinds.Kind;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.FigurePlan;

/** Reads the key {@code figures}. */
public record FigureKeys(Kind.Names names, boolean hasBaseline) {
    public static final List<String> FIGURE_KEYS = List.of("name", "panels", "rows");
    public static final List<String> ROW_KEYS = List.of("distributions", "methods", "mark");

    private static final int MOST_FIGURES = 50;
    private static final int MOST_ROWS = 1_000;

    private static final int MOST_CURVES = 10_000;

    List<FigurePlan> plans(Node list) {
        Map<String, FigurePlan> plans = new LinkedHashMap<>();
        for (Node node : Values.some(list, "figures")) {
            FigurePlan plan = plan(new Fields(node, "a figure", FIGURE_KEYS));
            if (plans.put(plan.name().toLowerCase(Locale.ROOT), plan) != null) {
                throw node.fault("two figures are named '" + plan.name() + "'");
            }
            if (plans.size() > MOST_FIGURES) {
                throw node.fault("an experiment may have at most " + MOST_FIGURES + " figures");
            }
        }
        return List.copyOf(plans.values());
    }

    private FigurePlan plan(Fields figure) {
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
            List<String> shown = names.subset(row, "methods");
            long mark = row.optional("mark")
                    .map(step -> Values.whole(step, "mark", Experiment.LONGEST_HORIZON))
                    .orElse(0L);
            names.subset(row, "distributions")
                    .forEach(distribution -> rows.add(new FigurePlan.Row(distribution, shown, mark)));
            if (rows.size() > MOST_ROWS || (long) rows.size() * shown.size() > MOST_CURVES) {
                throw node.fault(
                        "a figure may have at most " + MOST_ROWS + " rows and " + MOST_CURVES + " curves of a kind");
            }
        }
        return Values.at(name, () -> new FigurePlan(name.text("name"), List.copyOf(views), rows));
    }
}

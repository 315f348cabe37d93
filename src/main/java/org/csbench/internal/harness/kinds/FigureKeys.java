package org.csbench.internal.harness.kinds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.FigurePlan.View;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;

/** Reads the key {@code figures}. */
public record FigureKeys(Kind.Names names, List<View> drawable, Kind.Particulars own) {
    public static final List<String> FIGURE_KEYS =
            List.of("name", "panels", "rows", "title", "width", "letters", "bands", "axes");
    public static final List<String> AXES_KEYS = List.of("title", "x-label", "y-label", "x-limits", "y-limits");
    public static final List<String> ROW_KEYS = List.of("distributions", "methods", "mark");

    private static final Set<View> LOGARITHMIC = Set.of(View.WIDTH, View.GAP, View.TIME, View.FRONTIER, View.PLANS);
    private static final int MOST_FIGURES = 50;
    private static final int MOST_ROWS = 1_000;

    private static final int MOST_CURVES = 10_000;

    public List<FigurePlan> plans(Node list) {
        if (list instanceof Node.Scalar word && word.value().equals("none")) {
            return List.of(FigurePlan.NONE);
        }
        Map<String, FigurePlan> plans = new LinkedHashMap<>();
        for (Node node : Values.some(list, "figures")) {
            FigurePlan plan = plan(new Fields(node, "a figure", FIGURE_KEYS));
            boolean taken = plans.put(plan.name().toLowerCase(Locale.ROOT), plan) != null;
            node.refuseIf(taken, "two figures are named '" + plan.name() + "'");
            node.refuseIf(plans.size() > MOST_FIGURES, "an experiment may have at most " + MOST_FIGURES + " figures");
        }
        return List.copyOf(plans.values());
    }

    private FigurePlan plan(Fields figure) {
        Set<View> views = new LinkedHashSet<>();
        for (Node item : Values.some(figure.required("panels"), "panels")) {
            View view = item.choice("panel", drawable, Node::word);
            String needs = "the panel '" + Node.word(view) + "' needs the key ";
            item.refuseIf(view.needsBaseline() && own.baseline().isEmpty(), needs + "'baseline'");
            boolean tests = own.goals().stream().anyMatch(Experiment.Goal::excludes);
            item.refuseIf(view == View.POWER && !tests, needs + "'stop-excludes' or 'stop-gap'");
            views.add(view);
        }
        Node name = figure.required("name");
        Node everything = new Node.Mapping(name.file(), name.line(), List.of());
        List<FigurePlan.Row> rows = new ArrayList<>();
        for (Node node : Values.some(figure.optional("rows").orElse(everything), "rows")) {
            Fields row = new Fields(node, "a row", ROW_KEYS);
            List<String> shown = names.subset(row, "methods");
            long mark = row.whole("mark", Experiment.LONGEST_HORIZON, 0);
            names.subset(row, "distributions")
                    .forEach(distribution -> rows.add(new FigurePlan.Row(distribution, shown, mark)));
            node.refuseIf(
                    rows.size() > MOST_ROWS || (long) rows.size() * shown.size() > MOST_CURVES,
                    "a figure may have at most " + MOST_ROWS + " rows and " + MOST_CURVES + " curves of a kind");
        }
        FigurePlan.Look look = look(figure, views);
        return Values.at(name, () -> new FigurePlan(name.text("name"), List.copyOf(views), rows, look));
    }

    private static FigurePlan.Look look(Fields figure, Set<View> views) {
        Map<String, FigurePlan.Axes> axes = new HashMap<>();
        for (Node.Entry entry : figure.entries("axes")) {
            View view = entry.key().choice("panel of this figure", List.copyOf(views), Node::word);
            Fields given = new Fields(entry.value(), "a panel's axes", AXES_KEYS);
            List<Double> across = limits(given, "x-limits", view.isAgainstSteps() || view == View.FRONTIER);
            List<Double> up = limits(given, "y-limits", LOGARITHMIC.contains(view));
            Supplier<FigurePlan.Axes> read = () -> new FigurePlan.Axes(
                    given.text("title", ""), given.text("x-label", ""), given.text("y-label", ""), across, up);
            axes.put(Node.word(view), Values.at(entry.key(), read));
        }
        double inches = figure.optional("width").map(FigureKeys::inches).orElse(0.0);
        FigurePlan.Letters letters = figure.choice("letters", FigurePlan.Letters.NONE);
        return new FigurePlan.Look(figure.text("title", ""), inches, letters, figure.flag("bands"), axes);
    }

    private static List<Double> limits(Fields fields, String key, boolean logarithmic) {
        return fields.optional(key).stream()
                .flatMap(node -> Values.some(node, key).stream())
                .map(item -> logarithmic
                        ? Values.positive(item, key + " on a log axis", Double.POSITIVE_INFINITY)
                        : Values.number(item, key))
                .toList();
    }

    private static double inches(Node width) {
        String text = width.text("width").toLowerCase(Locale.ROOT);
        if (text.equals("column") || text.equals("page")) {
            return text.equals("page") ? FigurePlan.Look.PAGE : FigurePlan.Look.COLUMN;
        }
        double inches = Values.number(width, "width, unless it is column or page,");
        width.refuseIf(inches < 2 || inches > 40, "width is in inches, from 2 to 40, but is " + text);
        return inches;
    }
}

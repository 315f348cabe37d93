package org.csbench.internal.harness.kinds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.output.plot.Style;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** What all the figures of a stored result share: its names, its styles and the rows that there is room for. */
public final class Scene {
    static final int ROWS_PER_PAGE = 6;
    public static final int MOST_ROWS = 36;

    /** A distribution under one design. */
    public record Group(Experiment.Origin source, Design design, List<String> methods, long mark) {
        public Table curve(Curves curves, String method, String part) {
            return part.isEmpty()
                    ? curves.of(design, method, source.name())
                    : curves.of(design, method, source.name(), part);
        }
    }

    public final Path directory;
    public final Experiment experiment;
    public final Manifest manifest;

    public final Consumer<String> notes;
    private final Map<String, String> labels;
    private final Map<String, Style> styles;

    public Scene(Path directory, Manifest manifest, Consumer<String> notes) {
        this.directory = directory;
        this.notes = notes;
        experiment = manifest.experiment();
        this.manifest = manifest;
        labels = labels(experiment);
        styles = Palette.of(experiment.methodNames(), experiment.styles());
    }

    /** Each method's label, or its name where two have one label. */
    static Map<String, String> labels(Experiment experiment) {
        Map<String, Long> uses = experiment.methods().stream()
                .collect(Collectors.groupingBy(Experiment.Contender::label, Collectors.counting()));
        return experiment.methods().stream()
                .collect(Collectors.toMap(
                        Experiment.Contender::name,
                        method -> uses.getOrDefault(method.label(), 0L) > 1 ? method.name() : method.label()));
    }

    /** A row for each distribution, with every method. */
    public List<FigurePlan.Row> everything() {
        List<String> methods = experiment.methodNames();
        return experiment.distributionNames().stream()
                .map(name -> new FigurePlan.Row(name, methods, 0))
                .toList();
    }

    /** Repeats each row for each design, and leaves out what no reader could take in. */
    public List<Group> groups(List<FigurePlan.Row> rows) {
        if ((long) rows.size() * experiment.designs().size() > MOST_ROWS
                || rows.stream().anyMatch(row -> row.methods().size() > Palette.MOST_CURVES)) {
            notes.accept("a figure shows the first " + MOST_ROWS + " distributions and deltas and the first "
                    + Palette.MOST_CURVES + " methods; the tables hold all");
        }
        List<Group> groups = new ArrayList<>();
        for (FigurePlan.Row row : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
            List<String> methods =
                    row.methods().stream().limit(Palette.MOST_CURVES).toList();
            for (Experiment.Origin source : experiment.distributions(List.of(row.distribution()))) {
                experiment.designs().forEach(design -> groups.add(new Group(source, design, methods, row.mark())));
            }
        }
        return groups.subList(0, Math.min(groups.size(), MOST_ROWS));
    }

    public Curves curves(String table, List<Group> groups, String partColumn, String... columns) {
        Set<List<String>> wanted = new HashSet<>();
        for (Group group : groups) {
            group.methods().forEach(method -> wanted.add(List.of(group.source().name(), method)));
        }
        List<String> parts = partColumn.isEmpty() ? List.of("distribution") : List.of("distribution", partColumn);
        Predicate<TableReader.Row> shown =
                row -> wanted.contains(List.of(row.text("distribution"), row.text("method")));
        return new Curves(this, table, parts, shown, columns);
    }

    /** A line for each of a group's methods. */
    public List<Series> lines(Curves curves, Group group, String part, String x, String y) {
        return group.methods().stream()
                .map(method -> {
                    Table curve = group.curve(curves, method, part);
                    return line(method, Curves.column(curve, x), Curves.column(curve, y));
                })
                .toList();
    }

    /** A line for each method against t, over a band of two errors. */
    public List<Series> banded(
            List<String> methods, Function<String, Table> curves, String y, Function<Table, DoubleColumn> error) {
        List<Series> series = new ArrayList<>();
        for (String method : methods) {
            Table curve = curves.apply(method);
            double[] t = Curves.column(curve, "t");
            double[] errors = error.apply(curve).asDoubleArray();
            Series.withError(label(method), style(method), t, Curves.column(curve, y), errors)
                    .forEach(series::add);
        }
        return series;
    }

    public String label(String method) {
        return labels.getOrDefault(method, method);
    }

    public Style style(String method) {
        return styles.getOrDefault(method, Palette.of(method));
    }

    public Series line(String method, double[] x, double[] y) {
        return Series.line(label(method), style(method), x, y);
    }

    public String title(Group group) {
        return group.source().label() + experiment.qualifier(group.design());
    }

    public Axis stepAxis() {
        long first = experiment.at().isEmpty() ? 1 : experiment.at().get(0);
        return Axis.log("t").between((double) first, (double) experiment.horizon());
    }

    /** The settings, as the start of a caption. */
    public String settings() {
        int seeds = experiment.seeds().size();
        List<String> fixed = new ArrayList<>(List.of("delta", "side", "plan", "population"));
        fixed.removeAll(experiment.swept());
        List<String> words = new ArrayList<>(experiment.design().describe(fixed));
        words.add(seeds == 1 ? "seed " + experiment.seeds() : Numbers.grouped(seeds) + " seeds");
        return String.join("; ", words);
    }

    /** Parts a tall figure into pages, named {@code name}, {@code name+2} and so on. */
    static Map<String, Figure> pages(String name, Figure figure) {
        Map<String, Figure> pages = new LinkedHashMap<>();
        List<List<Panel>> rows = figure.rows();
        for (int first = 0; first < rows.size(); first += ROWS_PER_PAGE) {
            pages.put(
                    first == 0 ? name : name + "+" + (first / ROWS_PER_PAGE + 1),
                    figure.withRows(rows.subList(first, Math.min(rows.size(), first + ROWS_PER_PAGE))));
        }
        return pages;
    }
}

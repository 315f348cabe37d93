package org.csbench.internal.harness.kinds.widths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.output.plot.Style;

/** Width against cost, and the methods that none beats on both. */
public final class Frontier {
    public static final int PANEL_WIDTH = 400;
    public static final int PANEL_HEIGHT = 310;

    private static final Style LINE = new Style("#BBBBBB", Style.Dash.SOLID);

    /** Methods within this factor of the narrowest crowd together, so they get a panel of their own. */
    private static final double CLOSE = 1.45;

    public record Entry(String label, Style style, double secondsPerStep, double ratio) {}

    private final List<Entry> entries;

    public Frontier(List<Entry> entries) {
        this.entries = entries.stream()
                .filter(entry -> entry.secondsPerStep() > 0 && entry.ratio() > 0)
                .sorted(Comparator.comparingDouble(Entry::secondsPerStep))
                .toList();
    }

    /** From the cheapest to the narrowest. A gain too small to print is no gain. */
    public List<Entry> unbeaten() {
        List<Entry> unbeaten = new ArrayList<>();
        for (Entry entry : entries) {
            if (unbeaten.isEmpty()
                    || entry.ratio()
                            < 0.9995 * unbeaten.get(unbeaten.size() - 1).ratio()) {
                unbeaten.add(entry);
            }
        }
        return unbeaten;
    }

    /** All the methods, and then the narrow ones alone. */
    public List<Panel> panels(String title, String baseline) {
        List<Entry> unbeaten = unbeaten();
        double limit = CLOSE * entries.stream().mapToDouble(Entry::ratio).min().orElse(1);
        Predicate<Entry> close = entry -> entry.ratio() <= limit;
        Axis cost = Axis.log("mean time per step (ns)");
        String width = "width / width of " + baseline;
        List<Series> all = series(entry -> true, entry -> !close.test(entry) || unbeaten.contains(entry));
        return List.of(
                new Panel(title, cost, Axis.log(width), all),
                new Panel(title + ": the narrowest, close up", cost, Axis.linear(width), series(close, entry -> true)));
    }

    private List<Series> series(Predicate<Entry> shown, Predicate<Entry> labelled) {
        List<Entry> unbeaten = unbeaten().stream().filter(shown).toList();
        double[] nanos = new double[Math.max(0, 2 * unbeaten.size() - 1)];
        double[] ratios = new double[nanos.length];
        Arrays.setAll(nanos, corner -> 1e9 * unbeaten.get((corner + 1) / 2).secondsPerStep());
        Arrays.setAll(ratios, corner -> unbeaten.get(corner / 2).ratio());
        List<Series> series = new ArrayList<>(List.of(Series.line("", LINE, nanos, ratios)));
        for (Entry entry : entries.stream().filter(shown).toList()) {
            String label = labelled.test(entry) ? entry.label() : "";
            series.add(Series.point(label, entry.style(), 1e9 * entry.secondsPerStep(), entry.ratio()));
        }
        return series;
    }
}

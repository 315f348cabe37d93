package org.csbench.internal.analysis.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.output.plot.Style;
import org.jspecify.annotations.Nullable;

/** Intervals against the step: whole on a log axis, and close up over the last nine tenths of the stream. */
public final class IntervalPicture extends Picture {
    private static final int NUMBERS_PER_INTERVAL = 3;
    private static final int FEWEST_FOR_CLOSE_UP = 100;
    private static final Style MEAN = new Style("#555555", Style.Dash.DOTTED);

    private final List<NamedInterval> intervals;
    private final String title;
    private final @Nullable Double marked;

    /** A line is drawn at the marked value. */
    public IntervalPicture(List<NamedInterval> intervals, String title, @Nullable Double marked) {
        super(new Trace(() -> numbersOf(intervals)
                .map(end -> Double.isInfinite(end) ? Double.NaN : end)
                .toArray()));
        this.intervals = List.copyOf(intervals);
        this.title = Words.shorten(title);
        this.marked = marked;
    }

    private static DoubleStream numbersOf(List<NamedInterval> intervals) {
        return intervals.stream()
                .map(NamedInterval::bounds)
                .flatMapToDouble(each ->
                        DoubleStream.of(each.interval().lower(), each.interval().upper(), each.mean()));
    }

    @Override
    List<List<Panel>> rows() {
        NamedInterval.Kind deciding = intervals.get(intervals.size() - 1).kind();
        return intervals.stream()
                .collect(Collectors.groupingBy(
                        named -> List.of(named.metric(), named.kind().noun()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(shown -> row(shown, shown.get(0).kind() == deciding ? marked : null))
                .toList();
    }

    private List<Panel> row(List<NamedInterval> shown, @Nullable Double margin) {
        NamedInterval first = shown.get(0);
        Axis y = axisOf(shown);
        String heading = first.metric().isEmpty() ? title : Words.shorten(first.metric());
        boolean isContrast = first.kind() == NamedInterval.Kind.DIFFERENCE || first.kind() == NamedInterval.Kind.LIFT;
        Double guide = margin == null && isContrast ? Double.valueOf(0) : margin;
        double[] steps = trace.steps();
        double last = steps[steps.length - 1];
        List<Panel> panels = new ArrayList<>();
        panels.add(new Panel(heading, Axis.log("t"), y, series(shown, 0)));
        if (last >= FEWEST_FOR_CLOSE_UP && steps[0] < last / 10) {
            panels.add(new Panel("close up", Axis.linear("t"), y, series(shown, last / 10)));
        }
        return panels.stream()
                .map(panel -> guide != null ? panel.withHorizontal(guide, "") : panel)
                .toList();
    }

    /** A lift's first tops are in the thousands, and would flatten the rest. */
    private static Axis axisOf(List<NamedInterval> shown) {
        Axis axis = Axis.linear(shown.get(0).kind().noun());
        double top =
                numbersOf(shown).filter(end -> end < Double.MAX_VALUE).max().orElse(0);
        return shown.get(0).kind() == NamedInterval.Kind.LIFT ? axis.between(-1.1, 1 + 2 * Math.max(0, top)) : axis;
    }

    private List<Series> series(List<NamedInterval> shown, double from) {
        boolean several =
                intervals.stream().map(NamedInterval::method).distinct().count() > 1;
        IntFunction<Style> styles = shown.get(0).name().isEmpty()
                ? styles(shown.stream().map(NamedInterval::method).toList())
                : Palette::numbered;
        int skipped = (int) DoubleStream.of(trace.steps()).filter(t -> t < from).count();
        double[] steps = tail(trace.steps(), skipped);
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            NamedInterval named = shown.get(i);
            int first = NUMBERS_PER_INTERVAL * intervals.indexOf(named);
            double[] lower = tail(trace.series(first), skipped);
            double[] upper = tail(trace.series(first + 1), skipped);
            String label = labelOf(named, several);
            series.add(0, Series.band(styles.apply(i), steps, lower, upper));
            series.add(Series.line(label, styles.apply(i), steps, lower));
            series.add(Series.line(label, styles.apply(i), steps, upper));
            if (named.method().equals(shown.get(0).method())) {
                series.add(Series.line(named.basis().estimate(), MEAN, steps, tail(trace.series(first + 2), skipped)));
            }
        }
        return series;
    }

    private static String labelOf(NamedInterval named, boolean several) {
        String method = named.method().info().label();
        String label = named.name().isEmpty() ? method : Words.shorten(named.name()) + (several ? ", " + method : "");
        return named.interval().isEmpty() ? label + " (ends empty)" : label;
    }

    private static double[] tail(double[] values, int skipped) {
        return DoubleStream.of(values).skip(skipped).toArray();
    }
}

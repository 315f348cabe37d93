package org.csbench.internal.analysis.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.csbench.internal.analysis.Track;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;
import org.csbench.internal.plot.Style;
import org.jspecify.annotations.Nullable;

/** Intervals against the step: whole on a log axis, and close up over the last nine tenths of the stream. */
public final class IntervalPicture extends Picture {
    private static final int NUMBERS_PER_TRACK = 3;
    private static final int FEWEST_FOR_CLOSE_UP = 100;
    private static final Style MEAN = new Style("#555555", Style.Dash.DOTTED);

    private final List<Track> tracks;
    private final String title;
    private final @Nullable Double marked;

    /** A line is drawn at the marked value. */
    public IntervalPicture(List<Track> tracks, String title, @Nullable Double marked) {
        super(new Trace(() -> tracks.stream()
                .flatMapToDouble(track -> DoubleStream.of(
                        track.interval().lower(),
                        track.interval().upper(),
                        track.bounds().mean()))
                .toArray()));
        this.tracks = List.copyOf(tracks);
        this.title = literal(title);
        this.marked = marked;
    }

    @Override
    List<List<Panel>> rows() {
        List<Track> means =
                tracks.stream().filter(track -> !track.isDifference()).toList();
        if (means.size() == tracks.size()) {
            return List.of(row(means, "mean", marked));
        }
        return List.of(
                row(means, "mean", null),
                row(
                        tracks.subList(means.size(), tracks.size()),
                        "difference",
                        Objects.requireNonNullElse(marked, 0.0)));
    }

    private List<Panel> row(List<Track> shown, String quantity, @Nullable Double guide) {
        double[] steps = trace.steps();
        double last = steps[steps.length - 1];
        List<Panel> panels = new ArrayList<>();
        panels.add(new Panel(title, Axis.log("t"), Axis.linear(quantity), series(shown, 0)));
        if (last >= FEWEST_FOR_CLOSE_UP && steps[0] < last / 10) {
            panels.add(new Panel("close up", Axis.linear("t"), Axis.linear(quantity), series(shown, last / 10)));
        }
        return panels.stream()
                .map(panel -> guide != null ? panel.withHorizontal(guide, "") : panel)
                .toList();
    }

    private List<Series> series(List<Track> shown, double from) {
        boolean several = tracks.stream().map(Track::method).distinct().count() > 1;
        IntFunction<Style> styles = shown.get(0).name().isEmpty()
                ? styles(shown.stream().map(Track::method).toList())
                : Palette::numbered;
        int skipped = (int) DoubleStream.of(trace.steps()).filter(t -> t < from).count();
        double[] steps = tail(trace.steps(), skipped);
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            Track track = shown.get(i);
            int first = NUMBERS_PER_TRACK * tracks.indexOf(track);
            double[] lower = tail(trace.series(first), skipped);
            double[] upper = tail(trace.series(first + 1), skipped);
            String label = labelOf(track, several);
            series.add(0, Series.band(styles.apply(i), steps, lower, upper));
            series.add(Series.line(label, styles.apply(i), steps, lower));
            series.add(Series.line(label, styles.apply(i), steps, upper));
            if (track.method().equals(shown.get(0).method())) {
                series.add(Series.line("sample mean", MEAN, steps, tail(trace.series(first + 2), skipped)));
            }
        }
        return series;
    }

    private static String labelOf(Track track, boolean several) {
        String method = track.method().info().label();
        String label = track.name().isEmpty() ? method : literal(track.name()) + (several ? ", " + method : "");
        return track.interval().isEmpty() ? label + " (ends empty)" : label;
    }

    private static double[] tail(double[] values, int skipped) {
        return DoubleStream.of(values).skip(skipped).toArray();
    }
}

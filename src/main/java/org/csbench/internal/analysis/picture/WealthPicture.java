package org.csbench.internal.analysis.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.csbench.internal.analysis.Monitor;
import org.csbench.internal.analysis.Wealths;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.output.plot.Style;

/** Log wealth against the step, for a few of the candidate means, and against all of them at the last step. */
public final class WealthPicture extends Picture {
    private static final int MOST_FOLLOWED = 7;

    private final Wealths wealths;
    private final List<Double> followed;
    private final double threshold;

    public WealthPicture(Wealths wealths, double delta) {
        this(wealths, spread(wealths.means().stream().sorted().distinct().toList()), delta);
    }

    private WealthPicture(Wealths wealths, List<Double> followed, double delta) {
        super(new Trace(() -> wealths.streams.stream()
                .flatMapToDouble(stream -> followed.stream().mapToDouble(stream::logWealth))
                .toArray()));
        this.wealths = wealths;
        this.followed = followed;
        threshold = -Math.log(delta);
    }

    private static List<Double> spread(List<Double> means) {
        return means.size() <= MOST_FOLLOWED
                ? means
                : IntStream.range(0, MOST_FOLLOWED)
                        .mapToObj(i -> means.get(i * (means.size() - 1) / (MOST_FOLLOWED - 1)))
                        .toList();
    }

    @Override
    List<List<Panel>> rows() {
        List<List<Panel>> rows = new ArrayList<>();
        for (int method = 0; method < wealths.methods.size(); method++) {
            List<Series> series = new ArrayList<>();
            for (int i = 0; i < followed.size(); i++) {
                double[] logWealths = trace.series(method * followed.size() + i);
                String label = "m = " + Numbers.typed(followed.get(i));
                series.add(Series.line(label, Palette.numbered(i), trace.steps(), logWealths));
            }
            rows.add(row(wealths.methods.get(method).info().label(), Axis.log("t"), series));
        }
        if (followed.size() > 2) {
            rows.add(row("t = " + wealths.count(), Axis.linear("candidate mean m"), againstMean()));
        }
        return rows;
    }

    private List<Series> againstMean() {
        List<Double> means = wealths.means().stream().sorted().toList();
        IntFunction<Style> styles = styles(wealths.methods);
        List<Series> series = new ArrayList<>();
        for (Monitor stream : wealths.streams) {
            series.add(Series.line(
                    wealths.methods.get(series.size()).info().label(),
                    styles.apply(series.size()),
                    means.stream().mapToDouble(Double::doubleValue).toArray(),
                    means.stream().mapToDouble(stream::logWealth).toArray()));
        }
        return series;
    }

    private List<Panel> row(String title, Axis x, List<Series> series) {
        return List.of(new Panel(title, x, Axis.linear("log wealth"), series).withHorizontal(threshold, "log(1/δ)"));
    }
}

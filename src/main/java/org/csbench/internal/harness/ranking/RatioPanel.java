package org.csbench.internal.harness.ranking;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;

/** A panel of widths relative to a baseline. Very loose methods leave it, so that the close ones can be told apart. */
public final class RatioPanel {
    private static final double WIDEST = 1.8;

    private RatioPanel() {}

    public static Panel of(String title, Axis x, String baseline, List<Series> series) {
        DoubleSummaryStatistics ratios = series.stream()
                .flatMapToDouble(each -> DoubleStream.concat(DoubleStream.of(each.y()), DoubleStream.of(each.top())))
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = Math.min(1, ratios.getMin());
        double greatest = Math.min(WIDEST, Math.max(1, ratios.getMax()));
        double room = 0.05 * Math.max(0.02, greatest - least);
        Axis y = Axis.linear("width / width of " + baseline);
        return new Panel(title, x, y.between(least - room, Math.min(WIDEST, greatest + room)), series);
    }
}

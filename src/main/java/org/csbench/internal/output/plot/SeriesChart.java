package org.csbench.internal.output.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Draws the series of a panel with XChart. The axes are left to {@link PanelPainter}, since XChart can neither align
 * the plots of several charts, nor raise an exponent, nor keep text as text in SVG and PDF.
 */
final class SeriesChart {
    static final Color GUIDE = new Color(0x666666);
    private static final Color CLEAR = new Color(0, 0, 0, 0);

    private final XYChart chart = new XYChart(1, 1);
    private final Scale across;
    private final Scale up;

    SeriesChart(Scale across, Scale up) {
        this.across = across;
        this.up = up;
        XYStyler styler = chart.getStyler();
        styler.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(0);
        styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setPlotBorderVisible(false);
        styler.setPlotContentSize(1).setMarkerSize(5);
        styler.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotGridLinesVisible(false);
        styler.setPlotMargin(0).setPlotTicksMarksVisible(false);
        styler.setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
    }

    void add(Panel.Guide guide) {
        addRule(guide.vertical(), shares(guide.vertical() ? across : up, new double[] {guide.value()})[0], GUIDE);
    }

    /** A thin line across the panel, at a share of an axis. */
    void addRule(boolean vertical, double share, Color colour) {
        double[] at = {share, share};
        double[] span = {0, 1};
        if (share >= 0 && share <= 1) {
            add(vertical ? at : span, vertical ? span : at)
                    .setMarker(SeriesMarkers.NONE)
                    .setLineColor(colour)
                    .setLineStyle(new BasicStroke(0.55f));
        }
    }

    void add(Series series) {
        double[] x = shares(across, series.x());
        double[] y = shares(up, series.y());
        int[] shown = IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i] + y[i]))
                .toArray();
        if (series.form() == Series.Form.BAND) {
            double[] top = shares(up, series.top());
            addBand(series.style().paint(), x, y, top, IntStream.of(shown).filter(i -> !Double.isNaN(top[i])));
            return;
        }
        for (int start = 0, end = 1; end <= shown.length; end++) {
            if (end == shown.length || shown[end] != shown[end - 1] + 1) {
                int[] piece = Arrays.copyOfRange(shown, start, end);
                XYSeries drawn = add(pick(x, piece).toArray(), pick(y, piece).toArray());
                drawn.setMarker(piece.length == 1 ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE);
                drawn.setMarkerColor(series.style().paint())
                        .setLineColor(series.style().paint())
                        .setLineStyle(series.style().stroke());
                start = end;
            }
        }
    }

    private void addBand(Color colour, double[] x, double[] bottom, double[] top, IntStream whole) {
        int[] shown = whole.toArray();
        if (shown.length < 2) {
            return;
        }
        int[] back = new int[shown.length];
        Arrays.setAll(back, i -> shown[shown.length - 1 - i]);
        XYSeries drawn = add(
                DoubleStream.concat(pick(x, shown), pick(x, back)).toArray(),
                DoubleStream.concat(pick(bottom, shown), pick(top, back)).toArray());
        drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea).setMarker(SeriesMarkers.NONE);
        drawn.setLineStyle(SeriesLines.NONE);
        drawn.setFillColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 40));
    }

    private XYSeries add(double[] x, double[] y) {
        return chart.addSeries(Integer.toString(chart.getSeriesMap().size()), x, y);
    }

    private static DoubleStream pick(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(i -> values[i]);
    }

    /** Points far outside the panel are pulled in, since dashing a line of a million points' length takes minutes. */
    private static double[] shares(Scale scale, double[] values) {
        return DoubleStream.of(values)
                .map(value -> Math.max(-20, Math.min(20, scale.share(scale.position(value)))))
                .toArray();
    }

    void paint(Graphics2D canvas, int width, int height) {
        if (!chart.getSeriesMap().isEmpty()) {
            SegmentJoiner joiner = new SegmentJoiner(canvas);
            chart.paint(joiner, width, height);
            joiner.finish();
        }
    }
}

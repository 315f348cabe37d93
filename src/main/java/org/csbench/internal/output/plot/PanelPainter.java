package org.csbench.internal.output.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws one panel with its axes. Margins are fixed, so that the panels of a figure line up. */
final class PanelPainter {
    static final int TOP = 20;

    private static final int LEFT = 46;
    private static final int RIGHT = 12;
    private static final int BOTTOM = 32;
    private static final int LEADER = 10;
    private static final int LINE = 10;
    private static final Color GRID = new Color(0xE8E8E8);

    private final Panel panel;
    private final Scale across;
    private final Scale up;
    private final int left;
    private final int margin;
    private final int width;
    private final int height;

    PanelPainter(Panel panel, int outerWidth, int outerHeight) {
        this.panel = panel;
        boolean points = panel.series().stream().anyMatch(series -> series.form() == Series.Form.POINT);
        across = Scale.fit(
                panel.x(), panel.series().stream().flatMapToDouble(s -> DoubleStream.of(s.x())), points ? 0.12 : 0);
        DoubleStream heights = DoubleStream.concat(
                panel.series().stream().flatMap(s -> Stream.of(s.y(), s.top())).flatMapToDouble(DoubleStream::of),
                panel.guides().stream().filter(guide -> !guide.vertical()).mapToDouble(Panel.Guide::value));
        up = Scale.fit(panel.y(), heights, points ? 0.1 : 0.04);
        height = outerHeight - TOP - BOTTOM;
        DoubleStream labels = upTicks().stream().mapToDouble(tick -> Lettering.SMALL.width(tick.label()));
        int widest = (int) labels.max().orElse(0);
        left = panel.y().title().isEmpty() ? Math.max(22, widest + 6) : Math.max(LEFT, widest + 21);
        double names = named().stream()
                .mapToDouble(line -> LEADER + Lettering.SMALL.width(line.label()))
                .reduce(0, Math::max);
        margin = (int) Math.min(names, 0.4 * outerWidth);
        width = outerWidth - left - RIGHT - margin;
    }

    private List<Scale.Tick> upTicks() {
        return up.ticks(Math.max(2, height / 17));
    }

    /** Draws with the panel's outer corner at the canvas's origin, which this moves. */
    void paint(Graphics2D canvas) {
        canvas.translate(left, TOP);
        SeriesChart chart = new SeriesChart(across, up);
        paintAxes(canvas, chart);
        Graphics2D inside = (Graphics2D) canvas.create();
        inside.clipRect(0, 0, width, height);
        panel.guides().forEach(guide -> paintNote(inside, guide));
        panel.guides().forEach(chart::add);
        panel.series().forEach(chart::add);
        chart.paint(inside, width, height);
        panel.series().forEach(series -> markExits(inside, series));
        paintPointLabels(inside);
        inside.dispose();
        paintNames(canvas);
        canvas.setColor(Color.BLACK);
        canvas.setStroke(new BasicStroke(0.6f));
        canvas.draw(new Rectangle2D.Double(0, 0, width, height));
        Lettering.TITLE.draw(canvas, Lettering.TITLE.within(panel.title(), width + 2 * RIGHT), width / 2.0, -6, 0.5);
        Lettering.NORMAL.draw(
                canvas, Lettering.NORMAL.within(panel.x().title(), width + 2 * RIGHT), width / 2.0, height + 26, 0.5);
        canvas.rotate(-Math.PI / 2);
        Lettering.NORMAL.draw(
                canvas, Lettering.NORMAL.within(panel.y().title(), height + 2 * TOP), -height / 2.0, 13 - left, 0.5);
    }

    private List<Series> named() {
        return panel.series().stream()
                .filter(series -> series.form() == Series.Form.NAMED_LINE)
                .toList();
    }

    /** Each name stands beside the end of its line, or as near as the others allow. */
    private void paintNames(Graphics2D canvas) {
        List<Map.Entry<Series, Point2D>> ends = named().stream()
                .flatMap(line ->
                        visible(line).stream()
                                .reduce((earlier, later) -> later)
                                .map(end -> Map.entry(line, end))
                                .stream())
                .sorted(Comparator.comparingDouble(end -> end.getValue().getY()))
                .toList();
        double level = -LINE;
        for (int i = 0; i < ends.size(); i++) {
            Series line = ends.get(i).getKey();
            Point2D end = ends.get(i).getValue();
            level = Math.min(Math.max(end.getY(), level + LINE), height - LINE * (ends.size() - 1 - i));
            canvas.setColor(line.style().paint());
            canvas.setStroke(new BasicStroke(0.4f));
            canvas.draw(new Line2D.Double(
                    end.getX(), Math.max(0, Math.min(height, end.getY())), end.getX() + LEADER - 2, level));
            Lettering.SMALL.draw(
                    canvas, Lettering.SMALL.within(line.label(), margin), end.getX() + LEADER, level + 3, 0);
        }
    }

    private List<Point2D> visible(Series series) {
        return IntStream.range(0, series.x().length)
                .mapToObj(i -> place(series, i))
                .filter(point -> point.getX() >= -0.5 && point.getX() <= width + 0.5 && Double.isFinite(point.getY()))
                .toList();
    }

    /** −1 above the panel, 1 below it, and 0 within. */
    private int side(Point2D point) {
        return point.getY() < -0.5 ? -1 : point.getY() > height + 0.5 ? 1 : 0;
    }

    private void paintAxes(Graphics2D canvas, SeriesChart chart) {
        Path2D marks = new Path2D.Double();
        canvas.setColor(Color.BLACK);
        for (Scale.Tick tick : across.ticks(Math.max(2, width / (across.logarithmic() ? 22 : 36)))) {
            double x = x(tick.position());
            boolean major = !tick.label().isEmpty();
            marks.append(new Line2D.Double(x, height, x, height + (major ? 3 : 1.6)), false);
            if (major) {
                chart.addRule(true, across.share(tick.position()), GRID);
                Lettering.SMALL.draw(canvas, tick.label(), x, height + 14, 0.5);
            }
        }
        for (Scale.Tick tick : upTicks()) {
            double y = y(tick.position());
            boolean major = !tick.label().isEmpty();
            marks.append(new Line2D.Double(major ? -3 : -1.6, y, 0, y), false);
            if (major) {
                chart.addRule(false, up.share(tick.position()), GRID);
                Lettering.SMALL.draw(canvas, tick.label(), -5, y + 3, 1);
            }
        }
        canvas.setStroke(new BasicStroke(0.5f));
        canvas.draw(marks);
    }

    /** Marks with an arrowhead where a curve leaves the top or bottom, or each dot or whole curve that lies beyond. */
    private void markExits(Graphics2D canvas, Series series) {
        List<Point2D> points = visible(series);
        if (series.form() == Series.Form.BAND || points.isEmpty()) {
            return;
        }
        canvas.setColor(series.style().paint());
        if (points.stream().allMatch(point -> side(point) != 0 && side(point) == side(points.get(0)))) {
            // Curves that are wholly out of sight each take a place of their own.
            double share =
                    (panel.series().indexOf(series) + 1.0) / (panel.series().size() + 1);
            double start = points.get(0).getX();
            double end = points.get(points.size() - 1).getX();
            arrowhead(canvas, start + share * (end - start), points.get(0).getY() < 0);
        }
        // One segment may cross both edges, and each edge keeps its own distance between arrowheads.
        for (int edge : new int[] {-1, 1}) {
            double marked = Double.NEGATIVE_INFINITY;
            for (int i = 1; i < points.size(); i++) {
                Point2D from = points.get(i - 1);
                Point2D to = points.get(i);
                double x = from.getX()
                        + (to.getX() - from.getX())
                                * ((edge < 0 ? 0 : height) - from.getY())
                                / (to.getY() - from.getY());
                if ((side(from) == edge) != (side(to) == edge) && x > marked + width / 4.0) {
                    arrowhead(canvas, x, edge < 0);
                    marked = x;
                }
            }
        }
    }

    private void arrowhead(Graphics2D canvas, double x, boolean top) {
        double centre = Math.max(3, Math.min(width - 3, x));
        Path2D head = new Path2D.Double();
        head.moveTo(centre, top ? 0.5 : height - 0.5);
        head.lineTo(centre - 2.6, top ? 5 : height - 5);
        head.lineTo(centre + 2.6, top ? 5 : height - 5);
        head.closePath();
        canvas.fill(head);
    }

    private void paintNote(Graphics2D canvas, Panel.Guide guide) {
        double x = guide.vertical() ? x(across.position(guide.value())) : 1;
        double y = guide.vertical() ? 0 : y(up.position(guide.value()));
        if (x >= 0 && x <= width && y >= 0 && y <= height) {
            canvas.setColor(SeriesChart.GUIDE);
            Lettering.SMALL.draw(canvas, guide.note(), x + 2, y < 12 ? y + 10 : y - 3, 0);
        }
    }

    private void paintPointLabels(Graphics2D canvas) {
        Rectangle2D frame = new Rectangle2D.Double(0, 0, width, height);
        List<Series> points = panel.series().stream()
                .filter(series -> series.form() == Series.Form.POINT && frame.contains(place(series, 0)))
                .toList();
        if (points.isEmpty()) {
            return;
        }
        PointLabels labels = new PointLabels(
                frame, points.stream().map(series -> place(series, 0)).toList());
        for (Series line : panel.series()) {
            for (int i = 1; i < line.x().length; i++) {
                labels.avoid(new Line2D.Double(place(line, i - 1), place(line, i)));
            }
        }
        points.stream()
                .filter(series -> !series.label().isEmpty())
                .forEach(series -> labels.draw(canvas, series, place(series, 0)));
    }

    private Point2D place(Series series, int index) {
        return new Point2D.Double(x(across.position(series.x()[index])), y(up.position(series.y()[index])));
    }

    private double x(double position) {
        return width * across.share(position);
    }

    private double y(double position) {
        return height * (1 - up.share(position));
    }
}

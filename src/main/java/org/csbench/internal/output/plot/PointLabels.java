package org.csbench.internal.output.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Places each point's label at the nearest spot that covers no point and no other label. */
final class PointLabels {
    private static final double HEIGHT = 9;
    private static final double[] ANGLES = {0, 180, 30, -30, 150, -150, 60, -60, 120, -120, 90, -90};

    private final Rectangle2D frame;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    PointLabels(Rectangle2D frame, List<Point2D> points) {
        this.frame = frame;
        points.forEach(point -> taken.add(new Rectangle2D.Double(point.getX() - 3, point.getY() - 3, 6, 6)));
    }

    void avoid(Line2D line) {
        lines.add(line);
    }

    void draw(Graphics2D canvas, Series series, Point2D point) {
        String label = Lettering.SMALL.within(series.label(), frame.getWidth() / 2);
        double width = Lettering.SMALL.width(label) + 2;
        Rectangle2D best = frame;
        Line2D leader = new Line2D.Double();
        double leastCost = Double.POSITIVE_INFINITY;
        for (int distance = 4; distance < 90; distance += 4) {
            for (double angle : ANGLES) {
                double cos = Math.cos(Math.toRadians(angle));
                double x = point.getX() + distance * cos;
                double y = point.getY() - distance * Math.sin(Math.toRadians(angle));
                Rectangle2D box = Math.abs(angle) == 90
                        ? new Rectangle2D.Double(x - width / 2, angle > 0 ? y - HEIGHT : y, width, HEIGHT)
                        : new Rectangle2D.Double(cos > 0 ? x : x - width, y - HEIGHT / 2, width, HEIGHT);
                Line2D line = new Line2D.Double(point, new Point2D.Double(x, y));
                double cost = distance + clashes(box, line);
                if (cost < leastCost) {
                    leastCost = cost;
                    best = box;
                    leader = line;
                }
            }
        }
        taken.add(best);
        canvas.setColor(series.style().paint());
        if (leader.getP1().distance(leader.getP2()) > 5) {
            lines.add(leader);
            canvas.setStroke(new BasicStroke(0.4f));
            canvas.draw(leader);
        }
        canvas.setColor(Color.BLACK);
        Lettering.SMALL.draw(canvas, label, best.getX() + 1, best.getMaxY() - 1.6, 0);
    }

    private double clashes(Rectangle2D box, Line2D leader) {
        double cost = frame.contains(box) ? 0 : 10_000;
        for (Rectangle2D other : taken) {
            cost += other.intersects(box) ? 1_000 : 0;
            cost += other.intersectsLine(leader) && !other.contains(leader.getP1()) ? 40 : 0;
        }
        return cost + 40 * lines.stream().filter(box::intersectsLine).count();
    }
}

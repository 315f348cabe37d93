package org.csbench.internal.output.plot;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/**
 * Joins the segments that XChart draws one by one into paths. Drawn apart, each would restart its dash pattern, so
 * that a dense dashed line looked solid, and each would be an element of the SVG.
 */
final class SegmentJoiner extends DefaultGraphics2D {
    private final Graphics2D canvas;
    private final Path2D path = new Path2D.Double();

    SegmentJoiner(Graphics2D canvas) {
        super(false);
        this.canvas = canvas;
        gc = new GraphicContext();
    }

    @Override
    public void draw(Shape shape) {
        if (shape instanceof Line2D line) {
            boolean samePen =
                    getColor().equals(canvas.getColor()) && getStroke().equals(canvas.getStroke());
            if (!samePen || !line.getP1().equals(path.getCurrentPoint())) {
                finish();
                canvas.setColor(getColor());
                canvas.setStroke(getStroke());
                path.moveTo(line.getX1(), line.getY1());
            }
            path.lineTo(line.getX2(), line.getY2());
        }
    }

    @Override
    public void fill(Shape shape) {
        if (getColor().getAlpha() > 0) {
            finish();
            canvas.setColor(getColor());
            canvas.fill(shape);
        }
    }

    /** There is nothing to free, and the inherited method prints a line to standard output. */
    @Override
    public void dispose() {}

    /** Draws the path in hand. */
    void finish() {
        if (path.getCurrentPoint() != null) {
            canvas.draw(path);
            path.reset();
        }
    }
}

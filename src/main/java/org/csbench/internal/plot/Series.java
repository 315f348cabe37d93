package org.csbench.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;

/** Points to draw. A value that is not finite, or not positive on a log axis, leaves a gap. */
@SuppressWarnings("ArrayRecordComponent") // Series are never compared.
public record Series(Form form, String label, Style style, double[] x, double[] y, double[] top) {
    enum Form {
        LINE,
        BAND,
        POINT
    }

    /** A line. Lines with one label and style share an entry in the legend; an empty label has none. */
    public static Series line(String label, Style style, double[] x, double[] y) {
        return new Series(Form.LINE, label, style, x, y, y);
    }

    /** A pale area between two curves. */
    public static Series band(Style style, double[] x, double[] bottom, double[] top) {
        return new Series(Form.BAND, "", style, x, bottom, top);
    }

    /** A dot with its label beside it. */
    public static Series point(String label, Style style, double x, double y) {
        return new Series(Form.POINT, label, style, new double[] {x}, new double[] {y}, new double[] {y});
    }

    Color colour() {
        return Color.decode(style.colour());
    }

    BasicStroke stroke() {
        float[] pattern =
                switch (style.dash()) {
                    case SOLID -> null;
                    case DASHED -> new float[] {4, 2};
                    case LONG_DASHED -> new float[] {8, 2.5f};
                    case DASH_DOT -> new float[] {6, 1.8f, 1.3f, 1.8f};
                    case DOTTED -> new float[] {1.3f, 1.7f};
                };
        return new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, pattern, 0);
    }
}

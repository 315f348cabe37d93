package org.csbench.internal.output.plot;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points to draw. A value that is not finite, or not positive on a log axis, leaves a gap. */
@SuppressWarnings("ArrayRecordComponent") // Series are never compared.
public record Series(Form form, String label, Style style, double[] x, double[] y, double[] top) {
    enum Form {
        LINE,
        NAMED_LINE,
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

    /** A line, over a band of two standard errors to each side. */
    public static Stream<Series> withError(String label, Style style, double[] x, double[] y, double[] error) {
        DoubleFunction<double[]> shifted = by -> IntStream.range(0, y.length)
                .mapToDouble(i -> y[i] + by * error[i])
                .toArray();
        return Stream.of(band(style, x, shifted.apply(-2), shifted.apply(2)), line(label, style, x, y));
    }

    /** A line whose label stands in the margin at its end, and not in the legend. */
    public static Series named(String label, Style style, double[] x, double[] y) {
        return new Series(Form.NAMED_LINE, label, style, x, y, y);
    }
}

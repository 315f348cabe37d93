package org.csbench.internal.analysis.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.MathArrays;
import org.csbench.Region;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.analysis.problems.Regions;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;
import org.csbench.internal.output.plot.Style;

/**
 * Regions as they shrink, and close up. Three shares lie in the triangle of the second less the first, against the third. Any
 * other region casts its shadow on two coordinates.
 */
public final class RegionPicture extends Picture {
    private static final Style PLAIN = new Style("#555555", Style.Dash.SOLID);
    private static final int STEEPEST = 5;

    /** An outline is the tangents with these normals, in turn. Whole numbers put those of the flat faces among them. */
    private static final List<int[]> NORMALS = IntStream.rangeClosed(-STEEPEST, STEEPEST)
            .boxed()
            .flatMap(a -> IntStream.rangeClosed(-STEEPEST, STEEPEST).mapToObj(b -> new int[] {a, b}))
            .filter(normal -> ArithmeticUtils.gcd(normal[0], normal[1]) == 1
                    && (normal[1] > 0 || (normal[1] == 0 && normal[0] > 0)))
            .sorted(Comparator.comparingDouble(normal -> Math.atan2(normal[1], normal[0])))
            .toList();

    private final Regions regions;
    private final boolean triangle;
    private final double[] across;
    private final double[] up;
    private final Axis x;
    private final Axis y;

    /** The axes are two coordinates, or none for the usual view. */
    public RegionPicture(Regions regions, List<Integer> axes) {
        super(Trace.none());
        this.regions = regions;

        List<String> names =
                regions.coordinates.names().stream().map(Words::shorten).toList();
        triangle = axes.isEmpty() && regions.coordinates.areShares() && names.size() == 3;
        List<Integer> shown = axes.isEmpty() ? List.of(triangle ? 1 : 0, triangle ? 2 : 1) : axes;
        across = new double[names.size()];
        up = new double[names.size()];
        across[0] = triangle ? -1 : 0;
        across[shown.get(0)] = 1;
        up[shown.get(1)] = 1;
        x = Axis.linear(names.get(shown.get(0)) + (triangle ? " − " + names.get(0) : ""));
        y = Axis.linear(names.get(shown.get(1)));
    }

    @Override
    Figure figure(String caption) {
        return new Figure(rows(), caption, 260, 240);
    }

    @Override
    List<List<Panel>> rows() {
        int count = regions.methods.size();
        IntFunction<Style> styles = styles(regions.methods);
        List<List<Series>> byMethod =
                IntStream.range(0, count).mapToObj(method -> background()).toList();
        List<Panel> closeUps = new ArrayList<>();
        for (Regions.Moment step : regions.history()) {
            String title = "t = " + Numbers.grouped(step.t());
            Style age = new Style(Palette.numbered(closeUps.size()).colour(), Style.Dash.SOLID);
            List<Series> together = new ArrayList<>();
            for (int method = 0; method < count; method++) {
                double[][] corners = outline(step.regions().get(method));
                byMethod.get(method).add(Series.line(title, age, corners[0], corners[1]));
                Style style = count == 1 ? age : styles.apply(method);
                together.add(Series.line(count == 1 ? title : label(method), style, corners[0], corners[1]));
            }
            double[] mean = step.mean();
            double meanX = MathArrays.linearCombination(across, mean);
            double meanY = MathArrays.linearCombination(up, mean);
            together.add(Series.point(step.t() == regions.count() ? "sample mean" : "", PLAIN, meanX, meanY));
            closeUps.add(new Panel(title + ", close up", x, y, together));
        }
        List<Panel> whole = IntStream.range(0, count)
                .mapToObj(method -> new Panel(label(method), x, y, byMethod.get(method)))
                .toList();
        List<Panel> last = closeUps.subList(Math.max(0, closeUps.size() - count), closeUps.size());
        return count == 1 ? List.of(List.of(whole.get(0), last.get(0))) : List.of(whole, last);
    }

    private String label(int method) {
        return regions.methods.get(method).info().label();
    }

    /** The possible means. */
    private List<Series> background() {
        double low = regions.design.range().lower();
        double high = regions.design.range().upper();
        double[] xs = triangle
                ? across
                : regions.coordinates.areShares() ? new double[] {0, 1, 0} : new double[] {low, high, high, low};
        double[] ys = triangle
                ? up
                : regions.coordinates.areShares() ? new double[] {0, 0, 1} : new double[] {low, low, high, high};
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < xs.length; i++) {
            int next = (i + 1) % xs.length;
            series.add(Series.line("", PLAIN, new double[] {xs[i], xs[next]}, new double[] {ys[i], ys[next]}));
            series.add(Series.point(
                    triangle ? Words.shorten(regions.coordinates.names().get(i)) : "", PLAIN, xs[i], ys[i]));
        }
        return series;
    }

    /** The x and the y of the corners where neighbouring tangents meet, which hold the region. They are NaN if it is empty. */
    private double[][] outline(Region region) {
        int half = NORMALS.size();
        double[][] tangents = new double[2 * half][];
        for (int k = 0; k < half; k++) {
            int[] normal = NORMALS.get(k);
            double[] weights = new double[up.length];
            Arrays.setAll(weights, j -> normal[0] * across[j] + normal[1] * up[j]);
            var extent = region.extent(weights);
            tangents[k] = new double[] {normal[0], normal[1], extent.upper()};
            tangents[half + k] = new double[] {normal[0], normal[1], extent.lower()};
        }
        double[][] corners = new double[2][tangents.length + 1];
        for (int k = 0; k <= tangents.length; k++) {
            double[] one = tangents[k % tangents.length];
            double[] next = tangents[(k + 1) % tangents.length];
            double determinant = one[0] * next[1] - one[1] * next[0];
            corners[0][k] = (one[2] * next[1] - one[1] * next[2]) / determinant;
            corners[1][k] = (one[0] * next[2] - one[2] * next[0]) / determinant;
        }
        return corners;
    }
}

package org.csbench.internal.engine.replay;

import java.util.Arrays;
import org.csbench.internal.numerics.DoubleList;
import org.csbench.internal.numerics.LogSeries;
import org.csbench.internal.numerics.Octaves;
import org.jspecify.annotations.Nullable;

/**
 * The log growths of a few bettors over the whole history, at any m, as series on nested cells about m.
 *
 * <p>Each step goes to the widest cell on which its payoffs are smooth. Moving m replays only the steps of the cells
 * that it leaves, and the narrow cells hold few: those clipped near m, or the last of a census. The cells are fixed
 * beforehand, so the result depends on m and the history alone, and there is nothing to save.
 */
final class Cascade {
    /** The widest cell is an eighth of an octave of the distance from 0 or 1, and each next one a quarter as wide. */
    private static final int FIRST_BITS = 3;

    /** Past a cell this narrow, or one that doubles near 1 cannot resolve, the steps left are taken at m itself. */
    private static final int LAST_BITS = 27;

    private static final double LEAST_RADIUS_NEAR_ONE = 0x1p-50;

    private final History history;
    private final Crowd crowd;
    private final int from;
    private final int bits;
    private final LogSeries[] series;
    private final LogSeries common = new LogSeries();

    /** The steps that this cell leaves to a narrower one. */
    private final DoubleList deferred = new DoubleList();

    private @Nullable Cascade narrower;
    private double centre = Double.NaN;
    private double radius;

    /** How many of the steps offered to this cell it has taken or deferred. */
    private int seen;

    /** Follows the bettors from {@code from} to before {@code to}. If m is fixed, no series is needed. */
    Cascade(History history, Crowd crowd, int from, int to, boolean fixed) {
        this(history, crowd, from, to, fixed ? LAST_BITS + 1 : FIRST_BITS);
    }

    private Cascade(History history, Crowd crowd, int from, int to, int bits) {
        this.history = history;
        this.crowd = crowd;
        this.from = from;
        this.bits = bits;
        series = new LogSeries[to - from];
        Arrays.setAll(series, j -> new LogSeries());
    }

    /** Sets these bettors' places in {@code growths}. */
    void evaluate(double m, double[] growths) {
        Arrays.fill(growths, from, from + series.length, 0);
        add(m, null, growths);
    }

    /** Adds the growth over the steps offered, which are all of them if there is no list. */
    private void add(double m, @Nullable DoubleList offered, double[] growths) {
        enterCell(m);
        for (int count = offered == null ? history.size() : offered.size(); seen < count; seen++) {
            int step = offered == null ? seen : (int) offered.get(seen);
            double mean = radius == 0 ? history.fairMean(step, m) : history.mean(step, centre);
            if (!crowd.expand(step, history.value(step), mean, radius * history.leverage(step), from, series, common)) {
                deferred.add(step);
            }
        }
        if (deferred.size() < seen) {
            double e = radius == 0 ? 0 : (m - centre) / radius;
            double shared = common.at(e);
            for (int j = 0; j < series.length; j++) {
                growths[from + j] += series[j].at(e) + shared;
            }
        }
        if (deferred.size() > 0) {
            if (narrower == null) {
                narrower = new Cascade(history, crowd, from, from + series.length, bits + 2);
            }
            narrower.add(m, deferred, growths);
        }
    }

    private void enterCell(double m) {
        double distance = m < 0.5 ? m : 1 - m;
        double size = Octaves.radius(distance, bits);
        boolean exact = bits > LAST_BITS || (m >= 0.5 && size < LEAST_RADIUS_NEAR_ONE);
        double middle = exact ? m : m < 0.5 ? Octaves.centre(distance, bits) : 1 - Octaves.centre(distance, bits);
        if (middle == centre && radius == (exact ? 0 : size)) {
            return;
        }
        centre = middle;
        radius = exact ? 0 : size;
        seen = 0;
        deferred.clear();
        common.clear();
        for (LogSeries each : series) {
            each.clear();
        }
        if (narrower != null) {
            narrower.centre = Double.NaN;
        }
    }
}

package org.csbench.internal.math.engine.replay;

import java.util.Arrays;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.internal.math.numerics.LogSeriesRow;
import org.csbench.internal.math.numerics.Octaves;
import org.csbench.internal.math.summaries.DoubleList;
import org.jspecify.annotations.Nullable;

/**
 * The log growths of a band of bettors over the whole history, at any m, as series on nested cells about m.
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
    final Crowd crowd;
    final Band band;

    /** For each width, a cell for either endpoint and one for elsewhere. A place shares any that fits, or moves its own. */
    private final @Nullable MeanRange[][] cells = new MeanRange[(LAST_BITS - FIRST_BITS) / 2 + 2][3];

    private final double[] sums;

    Cascade(History history, Crowd crowd, Band band) {
        this.history = history;
        this.crowd = crowd;
        this.band = band;
        sums = new double[band.played.length];
    }

    /** Finds the growths at m. At a fixed m no series is needed. */
    void evaluate(double m, Place place) {
        Arrays.fill(sums, 0);
        DoubleList offered = null;
        for (int depth = place == Place.FIXED ? cells.length - 1 : 0; offered == null || offered.size() > 0; depth++) {
            MeanRange cell = cellOf(m, depth, place);
            cell.take(offered);
            cell.addGrowths(m);
            offered = cell.deferred;
        }
    }

    /** Sets some of the band's places in {@code growths}, at the m last evaluated. */
    void spread(int start, int end, double[] growths) {
        band.spread(sums, history.size(), start, end, growths);
    }

    private MeanRange cellOf(double m, int depth, Place place) {
        int bits = FIRST_BITS + 2 * depth;
        double distance = m < 0.5 ? m : 1 - m;
        double size = Octaves.radius(distance, bits);
        boolean exact = bits > LAST_BITS || (m >= 0.5 && size < LEAST_RADIUS_NEAR_ONE);
        double centre = exact ? m : m < 0.5 ? Octaves.centre(distance, bits) : 1 - Octaves.centre(distance, bits);
        double radius = exact ? 0 : size;
        for (MeanRange cell : cells[depth]) {
            if (cell != null && cell.centre == centre && cell.radius == radius) {
                return cell;
            }
        }
        int slot = place == Place.LOWER ? 0 : place == Place.UPPER ? 1 : 2;
        MeanRange own = cells[depth][slot];
        if (own == null) {
            own = new MeanRange();
            cells[depth][slot] = own;
        }
        own.moveTo(centre, radius);
        return own;
    }

    private final class MeanRange {
        private final Crowd.Growths growths = new Crowd.Growths(band, new LogSeriesRow(sums.length), new LogSeries());

        /** The steps that this cell leaves to a narrower one. */
        private final DoubleList deferred = new DoubleList();

        private double centre;
        private double radius;

        /** How many of the steps offered to this cell it has taken or deferred. */
        private int seen;

        void moveTo(double newCentre, double newRadius) {
            centre = newCentre;
            radius = newRadius;
            seen = 0;
            deferred.clear();
            growths.common().clear();
            growths.series().clear();
        }

        /** Catches up with the steps offered, which are all of them if there is no list. */
        void take(@Nullable DoubleList offered) {
            for (int count = offered == null ? history.size() : offered.size(); seen < count; seen++) {
                int step = offered == null ? seen : (int) offered.get(seen);
                double mean = radius == 0 ? history.fairMean(step, centre) : history.mean(step, centre);
                double change = radius * history.leverage(step);
                if (!crowd.expand(step, history.value(step), mean, change, growths)) {
                    deferred.add(step);
                }
            }
        }

        void addGrowths(double m) {
            if (deferred.size() < seen) {
                double e = radius == 0 ? 0 : (m - centre) / radius;
                growths.series().addTo(sums, e, growths.common().at(e));
            }
        }
    }
}

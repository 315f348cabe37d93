package org.csbench.internal.math.summaries;

import java.util.Arrays;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.spi.State;

/**
 * Power sums of values in bins of a quarter octave, made as they are met. A value is given by its distance from the
 * nearer of 0 and 1.
 *
 * <p>Within a bin a payoff varies by at most 1/9 of its value at the centre, whatever the bet. So the Taylor series of
 * its logarithm, cut at order 12, errs by under 4e-14 for each observation.
 */
final class Bins {

    /** A row holds the count, the sums of orders 1 to 12, the centre, its complement and the signed octave. */
    private static final int ROW = 16;

    /** A plain sum of one repeated value gathers its rounding, so a row with this count is set aside. */
    private static final double FULL = 1 << 18;

    private static final int CENTRE = 13;
    private static final int COMPLEMENT = 14;
    private static final int OCTAVE = 15;
    private static final int QUARTER_SHIFT = 50;
    private static final long MANTISSA_BELOW_QUARTER = (1L << QUARTER_SHIFT) - 1;
    private static final long ONE = Double.doubleToRawLongBits(1);

    /** For each key, one more than where its row starts; 0 until it has one. */
    private int[] rowOfKey = new int[256];

    private double[] rows = new double[32 * ROW];
    private int used;

    /** Adds a value by the bits of its distance from the edge, which is 0 or 1. */
    void add(long bits, int edge) {
        int key = key(bits, edge);
        int row = (key < rowOfKey.length ? rowOfKey[key] : 0) - 1;
        if (row < 0) {
            row = open(bits, edge == 1);
        } else if (rows[row] >= FULL) {
            row = setAside(row, bits, edge == 1);
        }
        double d = Double.longBitsToDouble(ONE | (bits & MANTISSA_BELOW_QUARTER)) - 1.125;
        LogSeries.addPowers(rows, row + 1, LogSeries.ORDER, d, 1);
        rows[row]++;
    }

    private static int key(long bits, int edge) {
        return 2 * (int) ((ONE >>> QUARTER_SHIFT) - (bits >>> QUARTER_SHIFT)) + edge;
    }

    private int open(long bits, boolean fromOne) {
        int row = used;
        used += ROW;
        if (used > rows.length) {
            rows = Arrays.copyOf(rows, 2 * used);
        }
        double middle = Double.longBitsToDouble((bits & ~MANTISSA_BELOW_QUARTER) | (1L << (QUARTER_SHIFT - 1)));
        rows[row + CENTRE] = fromOne ? 1 - middle : middle;
        rows[row + COMPLEMENT] = fromOne ? middle : 1 - middle;
        rows[row + OCTAVE] = Math.scalb(fromOne ? -1.0 : 1.0, Math.getExponent(middle));
        index(row);
        return row;
    }

    /** Empties a full row into its bin's earlier row, or else makes it that row. Gives the row to go on with. */
    private int setAside(int row, long bits, boolean fromOne) {
        for (int earlier = 0; earlier < row; earlier += ROW) {
            if (Arrays.equals(rows, earlier + CENTRE, earlier + ROW, rows, row + CENTRE, row + ROW)) {
                for (int p = 0; p < CENTRE; p++) {
                    rows[earlier + p] += rows[row + p];
                    rows[row + p] = 0;
                }
                return row;
            }
        }
        return open(bits, fromOne);
    }

    private void index(int row) {
        boolean fromOne = rows[row + OCTAVE] < 0;
        int key = key(Double.doubleToRawLongBits(rows[row + (fromOne ? COMPLEMENT : CENTRE)]), fromOne ? 1 : 0);
        if (key >= rowOfKey.length) {
            rowOfKey = Arrays.copyOf(rowOfKey, 2 * key);
        }
        rowOfKey[key] = row + 1;
    }

    long count() {
        long count = 0;
        for (int row = 0; row < used; row += ROW) {
            count += (long) rows[row];
        }
        return count;
    }

    double logGrowth(double at0, double at1) {
        double[] s = rows;
        double total = 0;
        for (int row = 0; row < used; row += ROW) {
            double payoff = at0 * s[row + COMPLEMENT] + at1 * s[row + CENTRE];
            if (payoff == 0) {
                return Double.NEGATIVE_INFINITY;
            }
            double z = (at1 - at0) * s[row + OCTAVE] / payoff;
            total += s[row] * Logarithm.of(payoff) + LogSeries.at(s, row + 1, LogSeries.ORDER, z);
        }
        return total;
    }

    void addSlopes(double at0, double at1, double m, double unit, Sample.Slopes out) {
        double[] s = rows;
        double gradient = 0;
        double curvature = 0;
        for (int row = 0; row < used; row += ROW) {
            double inverse = 1 / (at0 * s[row + COMPLEMENT] + at1 * s[row + CENTRE]);
            double step = s[row + OCTAVE] * inverse;
            double z = (at0 - at1) * step;
            // For offsets d: first = Σ d/(1 − zd), and second = Σ d²/(1 − zd)², its derivative in z.
            double first = LogSeries.slopeAt(s, row + 1, -z);
            // The curvature only steers a search, so five digits are enough.
            double second = LogSeries.bendAt(s, row + 1, -z);
            double plain = s[row] + z * first;
            double mixed = first + z * second;
            double x = unit * (s[row + CENTRE] - m) * inverse;
            double dx = unit * step;
            gradient += x * plain + dx * first;
            curvature += x * x * (plain + z * mixed) + dx * (2 * x * mixed + dx * second);
        }
        out.gradient += gradient;
        out.curvature += curvature;
    }

    void exchange(State state, String key) {
        used = ROW * (int) state.whole(key + "-count", used / ROW);
        rows = state.numbers(key, rows, used);
        for (int row = 0; row < used; row += ROW) {
            index(row);
        }
    }
}

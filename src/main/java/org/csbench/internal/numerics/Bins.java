package org.csbench.internal.numerics;

import java.util.Arrays;
import org.csbench.spi.State;

/**
 * Power sums of values in bins of a quarter octave, made as they are met. A value is given by its distance from the
 * nearer of 0 and 1.
 *
 * <p>Within a bin a payoff varies by at most 1/9 of its value at the centre, whatever the bet. So the Taylor series of
 * its logarithm, cut at order 12, errs by under 4e-14 for each observation.
 */
final class Bins {
    /** For a bet that varies this little over an octave, order 4 keeps the same bound. */
    private static final double SHORT_SERIES = 0.02;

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
        double d2 = d * d;
        double d3 = d2 * d;
        double d4 = d2 * d2;
        double d8 = d4 * d4;
        double[] sums = rows;
        sums[row + 12] += d8 * d4;
        sums[row] += 1;
        sums[row + 1] += d;
        sums[row + 2] += d2;
        sums[row + 3] += d3;
        sums[row + 4] += d4;
        sums[row + 5] += d4 * d;
        sums[row + 6] += d4 * d2;
        sums[row + 7] += d4 * d3;
        sums[row + 8] += d8;
        sums[row + 9] += d8 * d;
        sums[row + 10] += d8 * d2;
        sums[row + 11] += d8 * d3;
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
            double z = (at0 - at1) * s[row + OCTAVE] / payoff;
            double z2 = z * z;

            double low = s[row + 1] + z * s[row + 2] / 2 + z2 * (s[row + 3] * (1.0 / 3) + z * s[row + 4] / 4);
            if (Math.abs(z) > SHORT_SERIES) {
                double z4 = z2 * z2;
                double middle = s[row + 5] * 0.2
                        + z * s[row + 6] * (1.0 / 6)
                        + z2 * (s[row + 7] * (1.0 / 7) + z * s[row + 8] / 8);
                double high = s[row + 9] * (1.0 / 9)
                        + z * s[row + 10] * 0.1
                        + z2 * (s[row + 11] * (1.0 / 11) + z * s[row + 12] * (1.0 / 12));
                low += z4 * (middle + z4 * high);
            }
            total += s[row] * Logarithm.of(payoff) - z * low;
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
            double z2 = z * z;
            double first = s[row + 1] + z * s[row + 2] + z2 * (s[row + 3] + z * s[row + 4]);
            double second = s[row + 2] + 2 * z * s[row + 3] + 3 * z2 * s[row + 4];
            if (Math.abs(z) > SHORT_SERIES) {
                double z4 = z2 * z2;
                double middle = s[row + 5] + z * s[row + 6] + z2 * (s[row + 7] + z * s[row + 8]);
                double high = s[row + 9] + z * s[row + 10] + z2 * (s[row + 11] + z * s[row + 12]);
                first += z4 * (middle + z4 * high);
                // The curvature only steers a search, so five digits are enough.
                second += z * z2 * (4 * s[row + 5] + 5 * z * s[row + 6] + z2 * (6 * s[row + 7] + 7 * z * s[row + 8]));
            }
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

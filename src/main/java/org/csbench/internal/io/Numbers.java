package org.csbench.internal.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text, the same in every locale and on every JDK. NaN is the empty text. */
public final class Numbers {
    /** The significant digits of a derived column, such as a standard deviation. */
    public static final int DERIVED_DIGITS = 6;

    private static final int DIGITS_OF_WIDTH = 3;
    private static final int ALL_DIGITS = 17;
    private static final double LOG_TEN = Math.log(10);

    private Numbers() {}

    /** The shortest text that reads back as the same double. */
    public static String exact(double value) {
        return Double.isNaN(value) ? "" : NumberOutput.toString(value, true);
    }

    /** The nearest number of so many significant digits. One that is not finite stays. */
    public static double round(double value, int digits) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : value;
    }

    public static String rounded(double value, int digits) {
        return exact(round(value, digits));
    }

    /** For readers: no exponent unless the number is tiny, and no trailing zeros. */
    public static String plain(double value) {
        return Double.isFinite(value) ? decimal(new BigDecimal(exact(value)), -4, Integer.MAX_VALUE) : exact(value);
    }

    public static String plain(double value, int digits) {
        return plain(round(value, digits));
    }

    public static String fixed(double value, int decimals) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** x − y, of the decimals that the two doubles stand for. */
    public static BigDecimal difference(double x, double y) {
        return new BigDecimal(exact(x)).subtract(new BigDecimal(exact(y)));
    }

    /** A time, to the nanosecond. */
    public static String seconds(double value) {
        return exact(Math.rint(value * 1e9) / 1e9);
    }

    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A span of time in the unit that suits it. */
    public static String duration(double seconds) {
        double[] sizes = {86_400, 3_600, 60, 1, 1e-3, 1e-6};
        String[] units = {" days", " h", " min", " s", " ms", " µs"};
        for (int i = 0; i < sizes.length; i++) {
            if (seconds >= (sizes[i] > 1 ? 2 : 0.995) * sizes[i]) {
                return plain(seconds / sizes[i], 2) + units[i];
            }
        }
        return Double.isNaN(seconds) ? "" : plain(seconds * 1e9, 2) + " ns";
    }

    /** As a person would type it: 10 and not 10.0. */
    public static String typed(double value) {
        return digits(value, ALL_DIGITS, RoundingMode.HALF_EVEN);
    }

    public static String brief(double value) {
        return digits(value, DERIVED_DIGITS, RoundingMode.HALF_EVEN);
    }

    /** Six digits, or more where fewer would hide the interval's width. */
    public static String within(double value, double width, RoundingMode mode) {
        double needed = Math.ceil(Math.log10(Math.abs(value) / width)) + DIGITS_OF_WIDTH;
        return digits(value, needed > DERIVED_DIGITS ? (int) Math.min(ALL_DIGITS, needed) : DERIVED_DIGITS, mode);
    }

    /** Rounded outwards, so that it never looks narrower than it is. */
    public static String interval(double lower, double upper) {
        return "[" + within(lower, upper - lower, RoundingMode.FLOOR) + ", "
                + within(upper, upper - lower, RoundingMode.CEILING) + "]";
    }

    /** exp(log) to three digits, even where no double could hold it. */
    public static String fromLog(double log, RoundingMode mode) {
        if (!Double.isFinite(log) || Math.abs(log) < 13) {
            return digits(Math.exp(log), 3, mode);
        }
        double exponent = Math.floor(log / LOG_TEN);
        String mantissa = digits(Math.pow(10, log / LOG_TEN - exponent), 3, mode);
        boolean carried = mantissa.equals("10");
        return (carried ? "1" : mantissa) + (log > 0 ? "e+" : "e") + ((long) exponent + (carried ? 1 : 0));
    }

    private static String digits(double value, int digits, RoundingMode mode) {
        return Double.isFinite(value)
                ? decimal(new BigDecimal(exact(value)).round(new MathContext(digits, mode)), -6, 16)
                : Double.toString(value);
    }

    /** Takes an exponent only if that is not strictly between two limits. */
    private static String decimal(BigDecimal value, int least, int greatest) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale();
        return exponent > least && exponent < greatest
                ? bare.toPlainString()
                : bare.movePointLeft(exponent - 1).stripTrailingZeros().toPlainString()
                        + (exponent > 0 ? "e+" : "e")
                        + (exponent - 1);
    }
}

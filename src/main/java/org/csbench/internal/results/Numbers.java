package org.csbench.internal.results;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale and on every JDK. NaN is the empty text. */
public final class Numbers {
    /** The significant digits of a derived column, such as a standard deviation. */
    static final int DERIVED_DIGITS = 6;

    private Numbers() {}

    /** The shortest text that reads back as the same double. */
    public static String exact(double value) {
        return Double.isNaN(value) ? "" : NumberOutput.toString(value, true);
    }

    public static String rounded(double value, int digits) {
        return exact(Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : value);
    }

    /** For readers: no exponent unless the number is tiny, and no trailing zeros. */
    public static String plain(double value) {
        String exact = exact(value);
        if (!Double.isFinite(value) || (value != 0 && Math.abs(value) < 1e-4)) {
            return exact.replace(".0E", "E").replace('E', 'e');
        }
        return new BigDecimal(exact).stripTrailingZeros().toPlainString();
    }

    public static String plain(double value, int digits) {
        return Double.isNaN(value) ? "" : plain(Double.parseDouble(rounded(value, digits)));
    }

    public static String fixed(double value, int decimals) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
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
}

package org.csbench.internal.analysis;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.csbench.internal.data.Words;

/** Writes numbers, the same on every JDK and in every locale. */
public final class Numerals {
    private static final int DIGITS = 6;
    private static final int DIGITS_OF_WIDTH = 3;
    private static final int ALL_DIGITS = 17;
    private static final double LOG_TEN = Math.log(10);

    private Numerals() {}

    /** The shortest text that reads back as the same double, by Jackson's Schubfach, which is faster than JDK 17's. */
    public static String exact(double value) {
        return NumberOutput.toString(value, true);
    }

    static String brief(double value) {
        return rounded(value, DIGITS, RoundingMode.HALF_EVEN);
    }

    /** Six digits, or more where fewer would hide the interval's width. */
    static String within(double value, double width, RoundingMode mode) {
        double needed = Math.ceil(Math.log10(Math.abs(value) / width)) + DIGITS_OF_WIDTH;
        return rounded(value, needed > DIGITS ? (int) Math.min(ALL_DIGITS, needed) : DIGITS, mode);
    }

    /** Rounded outwards, so that it never looks narrower than it is. */
    static String interval(double lower, double upper) {
        return "[" + within(lower, upper - lower, RoundingMode.FLOOR) + ", "
                + within(upper, upper - lower, RoundingMode.CEILING) + "]";
    }

    /** exp(log) to three digits, even where no double could hold it. */
    static String fromLog(double log, RoundingMode mode) {
        if (!Double.isFinite(log) || Math.abs(log) < 13) {
            return rounded(Math.exp(log), 3, mode);
        }
        double exponent = Math.floor(log / LOG_TEN);
        String mantissa = rounded(Math.pow(10, log / LOG_TEN - exponent), 3, mode);
        boolean carried = mantissa.equals("10");
        return (carried ? "1" : mantissa) + (log > 0 ? "e+" : "e") + ((long) exponent + (carried ? 1 : 0));
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        return Double.isFinite(value)
                ? Words.number(new BigDecimal(exact(value)).round(new MathContext(digits, mode)))
                : Double.toString(value);
    }
}

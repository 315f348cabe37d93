package org.csbench.internal.reader.cells;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csbench.internal.io.Numbers;

/** One name for a number or a moment, however it is spelt. */
public final class Names {
    /** A spreadsheet saves a double with this many digits, as 5.0999999999999996 for 5.1. */
    private static final int DIGITS_OF_DOUBLE = 17;

    /** How programs print a float. Unlike 007, 1.10 or 12e4, none of these is likely to be a code. */
    private static final Pattern PRINTED =
            Pattern.compile("-?((0|[1-9]\\d{0,30})\\.0+|[1-9](\\.\\d{1,30}[eE][-+]?|[eE][-+])\\d{1,3})");

    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");
    private static final Pattern MOMENT =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d[:.\\d]*)(Z|\\+00:?00)?");

    private Names() {}

    /** The plain digits of a decimal. A whole number keeps them all, though a double could not. */
    static String ofNumber(String written) {
        if (!DECIMAL.matcher(written).matches()) {
            return written;
        }
        BigDecimal number = new BigDecimal(written).stripTrailingZeros();
        if (number.scale() > 0 && number.precision() <= DIGITS_OF_DOUBLE) {
            number = new BigDecimal(Numbers.exact(number.doubleValue())).stripTrailingZeros();
        }
        return number.toPlainString();
    }

    /** Midnight is named by its day. */
    public static String ofMoment(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
    }

    /** The name of a text in a file, which is that of a number only if a program plainly printed one. */
    public static String ofText(String text) {
        boolean mayBeNumber = !text.isEmpty()
                && text.charAt(0) <= '9'
                && (text.indexOf('.') > 0 || text.indexOf('e') > 0 || text.indexOf('E') > 0);
        return mayBeNumber && PRINTED.matcher(text).matches() ? ofNumber(text) : text;
    }

    /** The name of the number or moment that a text spells, or else the text. */
    public static String ofValue(String text) {
        Matcher moment = MOMENT.matcher(text);
        try {
            return moment.matches()
                    ? ofMoment(LocalDateTime.parse(moment.group(1) + "T" + moment.group(2)))
                    : ofNumber(text);
        } catch (DateTimeParseException noMoment) {
            return text;
        }
    }
}

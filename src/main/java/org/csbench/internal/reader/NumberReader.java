package org.csbench.internal.reader;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csbench.internal.reader.ReadOptions.Decimal;
import org.csbench.internal.reader.ReadOptions.Percent;

/**
 * Reads the numbers of one file as people write them: with a decimal point or comma, thousands marks or a percent sign,
 * or as TRUE and no. The first value that shows the decimal mark fixes it, and a value that could be read two ways is
 * refused.
 */
final class NumberReader {
    private static final String[] TRUE = {"true", "yes"};
    private static final String[] FALSE = {"false", "no"};
    private static final int LONGEST = 1_100;
    /** From a range this wide on, 25% may as well mean 25 as 0.25. */
    private static final double RANGE_OF_PERCENTAGES = 10;

    private static final Pattern WRITTEN =
            Pattern.compile("([+-]?)([.,]?\\d(?:[\\d.,' ]*[\\d.,])?)(?:[eE]([+-]?\\d{1,9}))? ?(%?)");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*+");
    private static final Pattern DIGITS = Pattern.compile("\\d*");

    private final ReadOptions options;
    private final boolean commaIsLikely;
    /** The decimal mark, or 0 while it is unknown. */
    private char mark;

    private boolean marksThousands;
    private char[] swapped = new char[0];

    /** The cell is no number, for the reason given. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        Unreadable(String cause) {
            super(cause, null, false, false);
        }
    }

    /** Semicolons between cells make a decimal comma likely, since that is why spreadsheets write them. */
    NumberReader(ReadOptions options, boolean commaIsLikely) {
        this.options = options;
        this.commaIsLikely = commaIsLikely;
        marksThousands = options.decimal() != Decimal.AUTO;
        mark = switch (options.decimal()) {
            case AUTO -> 0;
            case POINT -> '.';
            case COMMA -> ',';
        };
    }

    /** Whether a cell is data rather than a name, under either decimal mark. */
    static boolean looksLikeValue(String text) {
        CellText cell = CellText.of(text);
        return cell.isAny(TRUE)
                || cell.isAny(FALSE)
                || (cell.length() <= LONGEST && WRITTEN.matcher(plain(cell)).matches());
    }

    boolean foundDecimalCommas() {
        return mark == ',' && options.decimal() == Decimal.AUTO;
    }

    /** The value, or NaN if it is missing. */
    double read(CellText cell) throws Unreadable {
        char[] chars = cell.chars();
        int length = cell.length();
        if (length == 1 && isDigit(chars[0])) {
            return chars[0] - '0';
        }
        if (length > 1 && isDigit(chars[length - 1]) && isPlain(chars, length)) {
            try {
                double value = JavaDoubleParser.parseDouble(mark == ',' ? withMarksSwapped(cell) : chars, 0, length);
                if (mark == 0 && cell.has('.')) {
                    takePoint(cell, value);
                }
                return value;
            } catch (NumberFormatException unusual) {
                return written(cell);
            }
        }
        if (cell.isAny(TRUE)) {
            return 1;
        }
        if (cell.isAny(FALSE)) {
            return 0;
        }
        return cell.isMissing() ? Double.NaN : written(cell);
    }

    private char[] withMarksSwapped(CellText cell) {
        if (swapped.length < cell.length()) {
            swapped = new char[cell.length()];
        }
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.chars()[i];
            swapped[i] = c == ',' ? '.' : c == '.' ? ',' : c;
        }
        return swapped;
    }

    /** A first point is the decimal mark, unless the file looks continental and 1.234 would fit the range as 1234. */
    private void takePoint(CellText cell, double value) throws Unreadable {
        if (commaIsLikely
                && options.range().contains(1000 * value)
                && GROUPED.matcher(cell.text().replace("-", "")).matches()) {
            throw ambiguous();
        }
        mark = '.';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Keeps hexadecimal, which the parser would accept, from it. */
    private static boolean isPlain(char[] chars, int length) {
        return (chars[1] | ' ') != 'x' && (length == 2 || (chars[2] | ' ') != 'x');
    }

    private static String plain(CellText cell) {
        StringBuilder plain = new StringBuilder();
        for (char c : cell.text().toCharArray()) {
            if (c >= '！' && c <= '～') {
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else {
                plain.append(CellText.isSpace(c) ? ' ' : c == '−' ? '-' : c == '’' ? '\'' : c);
            }
        }
        return plain.toString();
    }

    private double written(CellText cell) throws Unreadable {
        Matcher parts = WRITTEN.matcher(cell.length() <= LONGEST ? plain(cell) : "");
        if (!parts.matches()) {
            throw notANumber();
        }
        long exponent = parts.group(3) == null ? 0 : Long.parseLong(parts.group(3));
        // Shifting the exponent, unlike dividing by 100, makes 12.3% the very double that 0.123 is.
        int shift = parts.group(4).isEmpty() ? 0 : percentShift();
        return JavaDoubleParser.parseDouble(parts.group(1) + withPoint(parts.group(2)) + "e" + (exponent + shift));
    }

    private int percentShift() throws Unreadable {
        double extent = Math.max(-options.range().lower(), options.range().upper());
        if (options.percent() == Percent.AUTO && extent >= RANGE_OF_PERCENTAGES) {
            throw new Unreadable("could be a fraction or a number in this range; give --percent fraction"
                    + " if 25% is 0.25, or --percent number if it is 25");
        }
        return options.percent() == Percent.NUMBER ? 0 : -2;
    }

    /** The digits without thousands marks, and with a decimal point. */
    private String withPoint(String digits) throws Unreadable {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return whole(digits);
        }
        char found = digits.charAt(last);
        boolean repeated = digits.indexOf(found) < last;
        if (GROUPED.matcher(digits).matches() && found != mark) {
            if (repeated && mark == 0) {
                mark = found == '.' ? ',' : '.';
            }
            if (repeated || marksThousands) {
                marksThousands = true;
                return whole(digits);
            }
            if (mark != 0 || (found == ',' && !commaIsLikely)) {
                throw ambiguous();
            }
        }
        String fraction = digits.substring(last + 1);
        if (repeated || !DIGITS.matcher(fraction).matches()) {
            throw notANumber();
        }
        String whole = whole(digits.substring(0, last));
        if (mark != 0 && mark != found) {
            throw new Unreadable("has a decimal " + nameOf(found) + ", but "
                    + (options.decimal() == Decimal.AUTO ? "earlier values have a " : "--decimal says ")
                    + nameOf(mark));
        }
        mark = found;
        marksThousands |= whole.length() < last;
        return whole + "." + fraction;
    }

    private static String whole(String digits) throws Unreadable {
        if (DIGITS.matcher(digits).matches()) {
            return digits;
        }
        Matcher grouped = GROUPED.matcher(digits);
        if (!grouped.matches()) {
            throw notANumber();
        }
        return digits.replace(grouped.group(1), "");
    }

    private static String nameOf(char mark) {
        return mark == '.' ? "point" : "comma";
    }

    private static Unreadable ambiguous() {
        return new Unreadable("may have a decimal mark or a thousands mark;"
                + " give --decimal point or --decimal comma to name the decimal mark");
    }

    private static Unreadable notANumber() {
        return new Unreadable("is not a number");
    }
}

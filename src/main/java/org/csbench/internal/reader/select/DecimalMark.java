package org.csbench.internal.reader.select;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.CharUtils;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.ReadOptions.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers of one file have shown of its decimal mark. The first value that can be read in only one way fixes
 * the mark. Only a value such as 1.234 or 1,234 can be read in two, and then:
 *
 * <ul>
 *   <li>before the mark is fixed, it is taken as the likely mark, and refused if it has the other;
 *   <li>afterwards the other mark is one of thousands, if the file is known to have those, and else it is refused.
 * </ul>
 */
final class DecimalMark {
    private static final char UNKNOWN = 0;
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*+");
    private static final Pattern DIGITS = Pattern.compile("\\d*");
    private static final String AMBIGUOUS =
            "may have a decimal mark or a thousands mark; give --decimal point or --decimal comma to name the decimal mark";

    private final ReadOptions options;
    private final boolean commaIsLikely;
    private char mark;

    /** Whether the user has named the mark, or a value such as 1,234.5 has shown that thousands are marked. */
    private boolean marksThousands;

    /** Whether the mark is more than a guess: the user has named it, or some value fits no other reading. */
    private boolean isSure;

    private final List<Guessed> columns;

    /** What a column has held while the mark was a guess: its least value such as 1.073, and its whole numbers. */
    private static final class Guessed {
        double least = Double.POSITIVE_INFINITY;
        String leastText = "";
        double greatestWhole;
        long wholes;
    }

    /** Semicolons between cells make a decimal comma likely, since that is why spreadsheets write them. */
    DecimalMark(ReadOptions options, int columns, boolean commaIsLikely) {
        this.options = options;
        this.commaIsLikely = commaIsLikely;
        isSure = options.decimal != Decimal.AUTO;
        marksThousands = isSure;
        mark = !isSure ? UNKNOWN : options.decimal == Decimal.POINT ? '.' : ',';
        this.columns = Stream.generate(Guessed::new).limit(columns).toList();
    }

    /** The value of a number as programs write it, or NaN for any other text. Most cells take this quick way. */
    double bare(String text) throws Unreadable {
        // The parser would also accept hexadecimal, and a letter at the end.
        if (!CharUtils.isAsciiNumeric(text.charAt(text.length() - 1))
                || text.indexOf('x') >= 0
                || text.indexOf('X') >= 0
                || (mark == ',' && text.indexOf('.') >= 0)) {
            return Double.NaN;
        }
        try {
            double value = JavaDoubleParser.parseDouble(mark == ',' ? text.replace(',', '.') : text);
            if (mark == UNKNOWN && text.indexOf('.') >= 0) {
                Unreadable.refuseIf(commaIsLikely && mayBeThousands(text, value), AMBIGUOUS);
                mark = '.';
            }
            return value;
        } catch (NumberFormatException unusual) {
            return Double.NaN;
        }
    }

    /** Digits and marks, rewritten without thousands marks and with a decimal point. */
    String withPoint(String digits) throws Unreadable {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0) {
            return whole(digits);
        }
        char found = digits.charAt(last);
        boolean isRepeated = digits.indexOf(found) < last;
        if (found != mark && GROUPED.matcher(digits).matches()) {
            if (isRepeated && mark == UNKNOWN) {
                isSure = true;
                mark = found == '.' ? ',' : '.';
            }
            if (isRepeated || marksThousands) {
                marksThousands = true;
                return whole(digits);
            }
            Unreadable.refuseIf(mark != UNKNOWN || (found == ',' && !commaIsLikely), AMBIGUOUS);
        }
        String fraction = digits.substring(last + 1);
        Unreadable.refuseIf(isRepeated || !DIGITS.matcher(fraction).matches(), Unreadable.NO_NUMBER);
        String whole = whole(digits.substring(0, last));
        if (mark != UNKNOWN && mark != found) {
            String source = options.decimal == Decimal.AUTO ? "earlier values have a " : "--decimal says ";
            throw new Unreadable("has a decimal " + nameOf(found) + ", but " + source + nameOf(mark));
        }
        mark = found;
        marksThousands |= whole.length() < last;
        return whole + "." + fraction;
    }

    private static String whole(String digits) throws Unreadable {
        Matcher grouped = GROUPED.matcher(digits);
        if (grouped.matches()) {
            return digits.replace(grouped.group(1), "");
        }
        Unreadable.refuseIf(!DIGITS.matcher(digits).matches(), Unreadable.NO_NUMBER);
        return digits;
    }

    /** Takes each text that has been read, to see whether it confirms the mark. */
    void weigh(String text, double value, int column) {
        Guessed guessed = columns.get(column);
        if (!isSure && mark != UNKNOWN && text.indexOf(mark) >= 0) {
            isSure = !mayBeThousands(NumberReader.withoutCurrency(text), value);
            if (Math.abs(value) < guessed.least) {
                guessed.least = Math.abs(value);
                guessed.leastText = text;
            }
        } else if (!isSure && Math.abs(value) < 1000 && value == Math.rint(value)) {
            guessed.greatestWhole = Math.max(guessed.greatestWhole, Math.abs(value));
            guessed.wholes++;
        }
    }

    /** Whether 1.234, say, would fit the range as 1234. */
    private boolean mayBeThousands(String text, double value) {
        return options.range.contains(1000 * value)
                && GROUPED.matcher(text.replace("-", "")).matches();
    }

    /**
     * Why the guess cannot stand, if a column has values such as 1.073 among others such as 744. One whole number of
     * about the others' size is no reason: it may have lost its zeros.
     */
    @Nullable
    String ambiguity() {
        for (Guessed column : isSure ? List.<Guessed>of() : columns) {
            if (!column.leastText.isEmpty() && (column.wholes > 1 || column.greatestWhole > 20 * column.least)) {
                return Words.quote(column.leastText) + ", among values such as " + Numbers.typed(column.greatestWhole)
                        + ", " + AMBIGUOUS;
            }
        }
        return null;
    }

    void report(Notes notes) {
        if (!isSure && columns.stream().anyMatch(column -> !column.leastText.isEmpty())) {
            notes.warn("each " + nameOf(mark) + " in a number is taken as a decimal mark, but would fit as one of"
                    + " thousands too; give --decimal point or --decimal comma to name the decimal mark");
        } else if (mark == ',' && options.decimal == Decimal.AUTO) {
            notes.note("commas in numbers are taken as decimal marks");
        }
    }

    private static String nameOf(char mark) {
        return mark == '.' ? "point" : "comma";
    }
}

package org.csbench.internal.reader;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csbench.internal.reader.ReadOptions.Decimal;
import org.csbench.internal.reader.ReadOptions.Percent;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file as people write them: with a decimal point or comma, thousands marks or a percent or currency sign,
 * or as words such as TRUE and fail. The first value that shows the decimal mark fixes it, and a value that could be read two ways is
 * refused.
 */
final class NumberReader {
    private static final long[] TRUE = CellText.words("true", "yes");
    private static final long[] FALSE = CellText.words("false", "no");

    private static final long[] TRUE_OR_NAME = CellText.words("t", "y", "pass", "passed");

    /** These are values too, but are as likely to head a column. */
    private static final long[] NAMES = CellText.words("t", "y", "pass", "passed", "f", "n", "fail", "failed");

    private static final String CURRENCY =
            "[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|JPY|CNY|CHF|CAD|AUD|INR|BRL|SEK|NOK|DKK|PLN|kr\\.?|zł";
    private static final Pattern MONEY =
            Pattern.compile("([+-]?) ?(?:(" + CURRENCY + ") ?([-+\\d.,][^%]*)|([\\d.,][^%]*?) ?(" + CURRENCY + "))");

    /** Accountants put a negative sum in brackets. */
    private static final Pattern BRACKETED = Pattern.compile("(.{0,4}?)\\((.*)\\)");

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
    private final boolean[] withWords;
    private final boolean[] withOthers;
    private @Nullable String currency;

    /** Whether a value has shown that the mark is not one of thousands. */
    private boolean markIsSure;

    private @Nullable String firstInDoubt;
    private final Map<String, Double> foldedWords = new HashMap<>();
    private char[] swapped = new char[0];

    /** The cell is no number, for the reason given. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        Unreadable(String cause) {
            super(cause, null, false, false);
        }
    }

    /** Semicolons between cells make a decimal comma likely, since that is why spreadsheets write them. */
    NumberReader(ReadOptions options, int columns, boolean commaIsLikely) {
        withWords = new boolean[columns];
        withOthers = new boolean[columns];
        this.options = options;
        this.commaIsLikely = commaIsLikely;
        marksThousands = options.decimal() != Decimal.AUTO;
        markIsSure = marksThousands;
        // Words that differ only in letter case, and stand for different numbers, must be matched exactly.
        options.words()
                .forEach((word, value) -> foldedWords.merge(
                        Words.fold(word), value, (one, other) -> one.equals(other) ? one : Double.NaN));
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
                || (cell.length() <= LONGEST
                        && WRITTEN.matcher(withoutCurrency(plain(cell))).matches());
    }

    /** Whether a cell is a word that stands for a number, though it could also be a column's name. */
    static boolean mayBeValue(String text, ReadOptions options) {
        return isWord(CellText.of(text))
                || options.words().keySet().stream()
                        .anyMatch(word -> Words.fold(word).equals(Words.fold(text)));
    }

    private static boolean isWord(CellText cell) {
        return cell.isAny(NAMES);
    }

    void report(Notes notes) {
        if (firstInDoubt != null && !markIsSure) {
            notes.warn(
                    "the " + nameOf(mark) + " in " + Words.quote(firstInDoubt)
                            + " is taken as a decimal mark, but every such value would fit as thousands too; give --decimal point or --decimal comma to name the decimal mark");
        } else if (mark == ',' && options.decimal() == Decimal.AUTO) {
            notes.note("commas in numbers are taken as decimal marks");
        }
    }

    /** The value, or NaN if it is missing. */
    double read(CellText cell, int column) throws Unreadable {
        Double mapped = foldedWords.isEmpty() ? null : mapped(cell);
        if (mapped != null) {
            return mapped;
        }
        long word = cell.isTyped() || cell.length() == 0 || cell.chars()[0] <= '9' ? -1 : cell.packed();
        boolean isWord = word != -1 && CellText.isAmong(word, NAMES);
        double value = word != -1 && (isWord || CellText.isAmong(word, TRUE) || CellText.isAmong(word, FALSE))
                ? (CellText.isAmong(word, isWord ? TRUE_OR_NAME : TRUE) ? 1 : 0)
                : cell.isTyped() ? typed(cell) : fromText(cell);
        if (!Double.isNaN(value) && !(isWord ? withWords : withOthers)[column]) {
            requireOneKind(column, isWord);
        }
        if (!markIsSure && !cell.isTyped() && mark != 0 && cell.has(mark)) {
            markIsSure = !options.range().contains(1000 * value)
                    || !GROUPED.matcher(withoutCurrency(plain(cell)).replace("-", ""))
                            .matches();
            firstInDoubt = firstInDoubt == null ? cell.text() : firstInDoubt;
        }
        return value;
    }

    /** A "y" or a "t" among numbers is more likely a header, as where files were joined, than a 1. */
    private void requireOneKind(int column, boolean isWord) throws Unreadable {
        (isWord ? withWords : withOthers)[column] = true;
        if (withWords[column] && withOthers[column]) {
            throw new Unreadable((isWord
                            ? "is not a number, as the values above are"
                            : "follows words such as t, y or pass, which may be a header")
                    + "; if the column does mix them, name the words with --map");
        }
    }

    private @Nullable Double mapped(CellText cell) {
        Double exact = options.words().get(cell.text());
        Double alike = exact == null ? foldedWords.get(Words.fold(cell.text())) : exact;
        return alike == null || alike.isNaN() ? null : alike;
    }

    private static double typed(CellText cell) throws Unreadable {
        try {
            return JavaDoubleParser.parseDouble(cell.chars(), 0, cell.length());
        } catch (NumberFormatException unusual) {
            throw notANumber();
        }
    }

    private double fromText(CellText cell) throws Unreadable {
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

    /** Matches a sum of money, with its sign, its currency before, its digits, and its currency after. */
    private static Matcher money(String text) {
        Matcher brackets = BRACKETED.matcher(text);
        return MONEY.matcher(brackets.matches() ? "-" + brackets.group(1) + brackets.group(2) : text);
    }

    private static String withoutCurrency(String text) {
        Matcher money = money(text);
        return money.matches() ? money.group(1) + Objects.requireNonNullElse(money.group(3), money.group(4)) : text;
    }

    private void requireOneCurrency(Matcher money) throws Unreadable {
        String found = Objects.requireNonNullElse(money.group(2), money.group(5));
        if (currency != null && !currency.equals(found)) {
            throw new Unreadable("is in another currency than the earlier values, which are in " + currency);
        }
        currency = found;
    }

    private double written(CellText cell) throws Unreadable {
        String text = cell.length() <= LONGEST ? plain(cell) : "";
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            Matcher money = money(text);
            if (!money.matches() || !parts.reset(withoutCurrency(text)).matches()) {
                throw text.matches("(?i)(?!inf(inity)?$)[\\p{L} _]+")
                        ? new Unreadable("is not a number; --map WORD=NUMBER,... reads words as numbers")
                        : notANumber();
            }
            requireOneCurrency(money);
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
                markIsSure = true;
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

package org.csbench.internal.reader.select;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.ReadOptions.Decimal;
import org.csbench.internal.reader.cells.ReadOptions.Percent;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file as people write them: with a decimal point or comma, thousands marks or a percent or currency sign,
 * or as words such as TRUE and fail. The first value that shows the decimal mark fixes it, and a value that could be read two ways is
 * refused.
 */
public final class NumberReader {
    private static final Set<String> TRUTHS = Set.of("true", "yes", "false", "no");

    /** These are values too, but are as likely to head a column. */
    private static final Set<String> NAMES = Set.of("t", "y", "pass", "passed", "f", "n", "fail", "failed");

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

    /** For each column, a value whose mark may be one of thousands, and a whole number that has no mark. */
    private final @Nullable String[] inDoubt;

    private final @Nullable String[] unmarked;
    private final Map<String, Set<Double>> foldedWords = new HashMap<>();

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
        inDoubt = new String[columns];
        unmarked = new String[columns];
        this.options = options;
        this.commaIsLikely = commaIsLikely;
        marksThousands = options.decimal() != Decimal.AUTO;
        markIsSure = marksThousands;
        // Words that differ only in letter case, and stand for different numbers, must be matched exactly.
        options.words().forEach((word, value) -> foldedWords
                .computeIfAbsent(Words.fold(word), folded -> new HashSet<>())
                .add(value));
        mark = switch (options.decimal()) {
            case AUTO -> 0;
            case POINT -> '.';
            case COMMA -> ',';
        };
    }

    /** Whether a cell is data rather than a name, under either decimal mark. */
    public static boolean looksLikeValue(String text) {
        String trimmed = Cell.trim(text);
        return TRUTHS.contains(trimmed.toLowerCase(Locale.ROOT))
                || (trimmed.length() <= LONGEST
                        && WRITTEN.matcher(withoutCurrency(plain(trimmed))).matches());
    }

    /** Whether a cell is a word that stands for a number, though it could also be a column's name. */
    public static boolean mayBeValue(String text, ReadOptions options) {
        return NAMES.contains(Cell.trim(text).toLowerCase(Locale.ROOT))
                || options.words().keySet().stream()
                        .anyMatch(word -> Words.fold(word).equals(Words.fold(text)));
    }

    /** Why the values so far cannot be trusted, if a column has some such as 1.073 among others such as 744. */
    @Nullable
    String ambiguity() {
        for (int column = 0; !markIsSure && column < inDoubt.length; column++) {
            if (inDoubt[column] != null && unmarked[column] != null) {
                return Words.quote(inDoubt[column]) + ", among values such as " + Words.quote(unmarked[column]) + ", "
                        + ambiguous().getMessage();
            }
        }
        return null;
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
    double read(Cell cell, int column) throws Unreadable {
        Double mapped = foldedWords.isEmpty() ? null : mapped(cell);
        if (mapped != null) {
            return mapped;
        }
        if (!options.categories().isEmpty()) {
            if (cell.isMissing()) {
                return Double.NaN;
            }
            throw new Unreadable("is not among --categories" + Spelling.hint(cell.text(), options.categories()));
        }
        if (cell instanceof Cell.Numeric number) {
            boolean asShown = number.isPercent() && percentShift() == 0;
            return ofOneKind(
                    asShown ? new BigDecimal(number.name()).movePointRight(2).doubleValue() : number.value(),
                    column,
                    false);
        }
        if (cell instanceof Cell.Label label) {
            throw new Unreadable("is not a number: " + label.cause());
        }
        String text = cell.text();
        if (text.isEmpty() || !isDigit(text.charAt(0))) {
            String word = text.toLowerCase(Locale.ROOT);
            boolean isTruth = TRUTHS.contains(word);
            if (isTruth || NAMES.contains(word)) {
                return ofOneKind(word.charAt(0) == 'f' || word.charAt(0) == 'n' ? 0 : 1, column, !isTruth);
            }
            if (cell.isMissing()) {
                return Double.NaN;
            }
        }
        double value = ofOneKind(fromText(text), column, false);
        if (!markIsSure && mark != 0 && text.indexOf(mark) >= 0) {
            markIsSure = !mayBeThousands(withoutCurrency(plain(text)), value);
            firstInDoubt = firstInDoubt == null ? text : firstInDoubt;
            inDoubt[column] = text;
        } else if (!markIsSure && Math.abs(value) < 1000 && text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            unmarked[column] = text;
        }
        return value;
    }

    /** Whether 1.234, say, would fit the range as 1234. */
    private boolean mayBeThousands(String text, double value) {
        return options.range().contains(1000 * value)
                && GROUPED.matcher(text.replace("-", "")).matches();
    }

    /** A "y" or a "t" among numbers is more likely a header, as where files were joined, than a 1. */
    private double ofOneKind(double value, int column, boolean isWord) throws Unreadable {
        (isWord ? withWords : withOthers)[column] |= !Double.isNaN(value);
        if (withWords[column] && withOthers[column]) {
            throw new Unreadable((isWord
                            ? "is not a number, as the values above are"
                            : "follows words such as t, y or pass, which may be a header")
                    + "; if the column does mix them, name the words with --map");
        }
        return value;
    }

    private @Nullable Double mapped(Cell cell) {
        String text = options.words().containsKey(cell.text()) ? cell.text() : cell.name();
        Double exact = options.words().get(text);
        Set<Double> alike = foldedWords.getOrDefault(Words.fold(text), Set.of());
        return exact == null && alike.size() == 1 ? alike.iterator().next() : exact;
    }

    /** A bare number goes straight to the parser, but for hexadecimal, which that would accept. */
    private double fromText(String text) throws Unreadable {
        if (!isDigit(text.charAt(text.length() - 1))
                || text.indexOf('x') >= 0
                || text.indexOf('X') >= 0
                || (mark == ',' && text.indexOf('.') >= 0)) {
            return written(text);
        }
        try {
            double value = JavaDoubleParser.parseDouble(mark == ',' ? text.replace(',', '.') : text);
            if (mark == 0 && text.indexOf('.') >= 0) {
                // A first point is the decimal mark, unless the file looks continental.
                if (commaIsLikely && mayBeThousands(text, value)) {
                    throw ambiguous();
                }
                mark = '.';
            }
            return value;
        } catch (NumberFormatException unusual) {
            return written(text);
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '！' && c <= '～') {
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else {
                plain.append(Cell.isSpace(c) ? ' ' : c == '−' ? '-' : c == '’' ? '\'' : c);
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

    private double written(String cell) throws Unreadable {
        String text = cell.length() <= LONGEST ? plain(cell) : "";
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            Matcher money = money(text);
            if (!money.matches() || !parts.reset(withoutCurrency(text)).matches()) {
                throw text.matches("(?i)(?!inf(inity)?$)[\\p{L} _]+")
                        ? new Unreadable(
                                "is not a number; --map WORD=NUMBER,... reads words as numbers, and WORD=NA as missing")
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

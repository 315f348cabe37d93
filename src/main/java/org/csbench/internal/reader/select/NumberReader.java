package org.csbench.internal.reader.select;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.CharUtils;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.ReadOptions.Percent;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file as people write them: with either {@link DecimalMark}, a percent or currency sign, or
 * as words such as TRUE and fail, or as {@link Durations}. A value that could be read in two ways is refused.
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

    final DecimalMark mark;
    private final ReadOptions options;

    /** The user's words without letter case, but for those that then stand for different numbers. */
    private final Map<String, Double> foldedWords = new HashMap<>();

    /** What each column has held so far. */
    private final @Nullable Kind[] kinds;

    private @Nullable String currency;

    private enum Kind {
        NUMBER,
        NAME,
        DURATION
    }

    NumberReader(ReadOptions options, int columns, boolean commaIsLikely) {
        this.options = options;
        mark = new DecimalMark(options, columns, commaIsLikely);
        kinds = new Kind[columns];
        options.words.forEach((word, value) -> foldedWords.put(Words.fold(word), value));
        options.words.forEach((word, value) ->
                foldedWords.computeIfPresent(Words.fold(word), (folded, kept) -> kept.equals(value) ? kept : null));
    }

    /** Whether a cell is data rather than a name, under either decimal mark. */
    public static boolean looksLikeValue(String text) {
        String trimmed = Cell.trim(text);
        return TRUTHS.contains(trimmed.toLowerCase(Locale.ROOT))
                || (trimmed.length() <= LONGEST
                        && (WRITTEN.matcher(withoutCurrency(trimmed)).matches() || Durations.isOne(trimmed)));
    }

    /** Whether a cell is a word that stands for a number, though it could also be a column's name. */
    public static boolean mayBeValue(String text, ReadOptions options) {
        return NAMES.contains(Cell.trim(text).toLowerCase(Locale.ROOT))
                || options.words.keySet().stream()
                        .anyMatch(word -> Words.fold(word).equals(Words.fold(text)));
    }

    /** The value, or NaN if it is missing. */
    double read(Cell cell, int column) throws Unreadable {
        Double mapped = options.words.isEmpty() ? null : mapped(cell);
        if (mapped != null) {
            return mapped;
        }
        boolean startsAsNumber = cell instanceof Cell.Text
                && !cell.text().isEmpty()
                && CharUtils.isAsciiNumeric(cell.text().charAt(0));
        if (!startsAsNumber && cell.isMissing()) {
            return Double.NaN;
        }
        if (!options.categories.isEmpty()) {
            throw new Unreadable("is not among --categories" + Spelling.hint(cell.text(), options.categories));
        }
        if (cell instanceof Cell.Numeric number) {
            boolean asShown = number.isPercent() && percentShift() == 0;
            requireOneKind(column, Kind.NUMBER);
            requireFinite(number.value());
            return asShown ? new BigDecimal(number.name()).movePointRight(2).doubleValue() : number.value();
        }
        if (cell instanceof Cell.Elapsed elapsed) {
            requireOneKind(column, Kind.DURATION);
            return elapsed.seconds();
        }
        if (cell instanceof Cell.Label label) {
            throw new Unreadable(Unreadable.NO_NUMBER + ": " + label.cause());
        }
        String word = startsAsNumber ? "" : cell.text().toLowerCase(Locale.ROOT);
        if (!startsAsNumber && (TRUTHS.contains(word) || NAMES.contains(word))) {
            requireOneKind(column, TRUTHS.contains(word) ? Kind.NUMBER : Kind.NAME);
            return word.startsWith("f") || word.startsWith("n") ? 0 : 1;
        }
        double bare = mark.bare(cell.text());
        if (Double.isNaN(bare) && Durations.isOne(cell.text())) {
            requireOneKind(column, Kind.DURATION);
            return Durations.seconds(cell.text(), mark, column);
        }
        double value = Double.isNaN(bare) ? written(cell.text()) : bare;
        requireOneKind(column, Kind.NUMBER);
        mark.weigh(cell.text(), value, column);
        return requireFinite(value);
    }

    /** Only the user may call a value endless. */
    private static double requireFinite(double value) throws Unreadable {
        Unreadable.refuseIf(Double.isInfinite(value), "is not a finite number");
        return value;
    }

    boolean hasDurations() {
        return Arrays.asList(kinds).contains(Kind.DURATION);
    }

    private @Nullable Double mapped(Cell cell) {
        String text = options.words.containsKey(cell.text()) ? cell.text() : cell.name();
        return options.words.containsKey(text) ? options.words.get(text) : foldedWords.get(Words.fold(text));
    }

    /** A "y" or a "t" among numbers is more likely a header, as where files were joined, than a 1. */
    private void requireOneKind(int column, Kind kind) throws Unreadable {
        if (kinds[column] != null && (kinds[column] == Kind.DURATION) != (kind == Kind.DURATION)) {
            throw new Unreadable((kind == Kind.DURATION
                            ? "has a unit of time, but the values above have none"
                            : "has no unit of time, but the values above have one")
                    + "; give every value its unit");
        }
        if (kinds[column] != null && kinds[column] != kind) {
            throw new Unreadable((kind == Kind.NAME
                            ? "is not a number, as the values above are"
                            : "follows words such as t, y or pass, which may be a header")
                    + "; if the column does mix them, name the words with --map");
        }
        kinds[column] = kind;
    }

    private double written(String cell) throws Unreadable {
        String text = cell.length() <= LONGEST ? cell : "";
        Matcher parts = WRITTEN.matcher(withoutCurrency(text));
        if (!parts.matches()) {
            boolean isWord = text.matches("(?i)(?!inf(inity)?$)[\\p{L} _]+");
            String remedy = "; --map WORD=NUMBER,... reads words as numbers, and WORD=NA as missing";
            throw new Unreadable(Unreadable.NO_NUMBER + (isWord ? remedy : ""));
        }
        Matcher money = money(plain(text));
        if (money.matches()) {
            String found = Objects.requireNonNullElse(money.group(2), money.group(5));
            if (currency != null && !currency.equals(found)) {
                throw new Unreadable("is in another currency than the earlier values, which are in " + currency);
            }
            currency = found;
        }
        long exponent = parts.group(3) == null ? 0 : Long.parseLong(parts.group(3));
        // Shifting the exponent, unlike dividing by 100, makes 12.3% the very double that 0.123 is.
        int shift = parts.group(4).isEmpty() ? 0 : percentShift();
        return JavaDoubleParser.parseDouble(parts.group(1) + mark.withPoint(parts.group(2)) + "e" + (exponent + shift));
    }

    private int percentShift() throws Unreadable {
        double extent = Math.max(-options.range.lower(), options.range.upper());
        if (options.percent == Percent.AUTO && extent >= RANGE_OF_PERCENTAGES) {
            throw new Unreadable("could be a fraction or a number in this range; give --percent fraction"
                    + " if 25% is 0.25, or --percent number if it is 25");
        }
        return options.percent == Percent.NUMBER ? 0 : -2;
    }

    /** In ASCII, from the full-width forms and a typesetter's spaces, minus and apostrophe. */
    private static String plain(String text) {
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            char c = plain[i];
            plain[i] = c >= '！' && c <= '～'
                    ? (char) (c - '！' + '!')
                    : Cell.isSpace(c) ? ' ' : c == '−' ? '-' : c == '’' ? '\'' : c;
        }
        return new String(plain);
    }

    /** Matches a sum of money, with its sign, its currency before, its digits, and its currency after. */
    private static Matcher money(String plain) {
        Matcher brackets = BRACKETED.matcher(plain);
        return MONEY.matcher(brackets.matches() ? "-" + brackets.group(1) + brackets.group(2) : plain);
    }

    static String withoutCurrency(String text) {
        Matcher money = money(plain(text));
        return money.matches()
                ? money.group(1) + Objects.requireNonNullElse(money.group(3), money.group(4))
                : plain(text);
    }
}

package org.csbench.internal.reader.cells;

import java.text.Normalizer;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.csbench.internal.io.Numbers;
import org.jspecify.annotations.Nullable;

/** One cell of a table, with the type that its format gives it. */
public sealed interface Cell {

    String text();

    /** The text as the file stores it, before dates and escapes are made readable. Saved states hold digests of it. */
    default String spelling() {
        return text();
    }

    /** Any cell of a CSV file, and a string of the other formats. It may still spell a number. */
    record Text(String text, String spelling) implements Cell {
        public static final Cell EMPTY = new Text("");

        public Text {
            boolean alike = spelling.equals(text);
            text = trim(text);
            spelling = alike ? text : trim(spelling);
        }

        public Text(String text) {
            this(text, text);
        }
    }

    /**
     * A point in it is the decimal mark whatever the user's is. A binary format need not spell it.
     *
     * @param isPercent whether a sheet shows 0.25 as 25%
     */
    record Numeric(double value, @Nullable String written, boolean isPercent) implements Cell {
        public Numeric(double value, @Nullable String written) {
            this(value, written, false);
        }

        @Override
        public String text() {
            return written == null ? Numbers.exact(value) : written;
        }

        @Override
        public String name() {
            boolean isPlain = written != null && written.charAt(0) != '0' && StringUtils.isNumeric(written);
            return isPlain ? text() : Names.ofNumber(text());
        }

        @Override
        public boolean isMissing() {
            return Double.isNaN(value);
        }
    }

    /** A duration that its format stores as one. */
    record Elapsed(String text, String spelling, double seconds) implements Cell {}

    /** A date, a time or raw bytes, which can name a unit or an arm. The cause says why it is no observation. */
    record Label(String text, String spelling, String cause) implements Cell {}

    /** A cell that a spreadsheet could not fill. The cause names its address. */
    record Fault(String text, String cause) implements Cell {}

    /** Whether a text is one of a spreadsheet's errors, which a CSV export holds as text. */
    static boolean isError(String text) {
        return text.startsWith("#")
                && text.matches("#(N/A|NAME\\?|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|FIELD|ERROR)!)");
    }

    /** Whether it is empty, or one of the ways that programs write "no value". */
    default boolean isMissing() {
        return text().length() <= "null".length()
                && switch (text().toLowerCase(Locale.ROOT)) {
                    case "", "na", "n/a", "#n/a", "nan", "null", "none", "<na>", "\\n", "-" -> true;
                    default -> false;
                };
    }

    /** The text as a name, with its accents in one Unicode form. */
    default String name() {
        return StringUtils.isAsciiPrintable(text()) ? text() : Normalizer.normalize(text(), Normalizer.Form.NFC);
    }

    default long digest() {
        return Fingerprint.of(name());
    }

    default long digestOfSpelling() {
        return new Text(spelling()).digest();
    }

    /** Counts the invisible characters that come with text pasted from a page, and a byte-order mark. */
    static boolean isSpace(char c) {
        return c < 0x80
                ? c == ' ' || (c >= '\t' && c <= '\r')
                : Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}

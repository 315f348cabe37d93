package org.csbench.internal.reader.cells;

import java.text.Normalizer;
import java.util.Locale;
import org.csbench.internal.io.Numbers;
import org.jspecify.annotations.Nullable;

/** One cell of a table, with the type that its format gives it. */
public sealed interface Cell {

    /** As its file spells it. */
    String text();

    /** Any cell of a CSV file, and a string of the other formats. It may still spell a number. */
    record Text(String text) implements Cell {
        public static final Cell EMPTY = new Text("");

        public Text {
            text = trim(text);
        }
    }

    /** A point in it is the decimal mark whatever the user's is. A binary format need not spell it. */
    record Numeric(double value, @Nullable String written) implements Cell {
        @Override
        public String text() {
            return written == null ? Numbers.exact(value) : written;
        }

        @Override
        public boolean isMissing() {
            return Double.isNaN(value);
        }
    }

    /** A cell that a spreadsheet could not fill. The cause names its address. */
    record Fault(String text, String cause) implements Cell {}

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
        String text = text();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /**
     * A digest of {@link #name}, never 0. It is the same for 7 and 7.0, as pandas writes a column of whole numbers that has
     * a gap. Saved states depend on it.
     */
    default long digest() {
        String name = name();
        int length = name.length();
        boolean pointZero = length > 2 && name.endsWith(".0") && Character.isDigit(name.charAt(length - 3));
        return Fingerprint.of(pointZero ? name.substring(0, length - 2) : name);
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

package org.csbench.internal.reader;

import java.text.Normalizer;
import java.util.stream.Stream;

/** The text of one cell, trimmed, in a buffer that each row reuses. */
final class CellText {
    private static final long[] MISSING = words("na", "n/a", "#n/a", "nan", "null", "none", "<na>", "\\n", "-");

    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** Brings the well-mixed high bits of a product down to where the next character enters. */
    private static final int ROTATION = 29;

    private char[] chars = new char[32];
    private int length;
    private boolean typed;

    static CellText of(String text) {
        CellText cell = new CellText();
        cell.set(text.toCharArray(), 0, text.length(), false);
        return cell;
    }

    /** Counts the invisible characters that come with text pasted from a page. */
    static boolean isSpace(char c) {
        if (c < 0x80) {
            return c == ' ' || (c >= '\t' && c <= '\r');
        }
        return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    static boolean isBlank(char[] source, int offset, int count) {
        for (int i = offset; i < offset + count; i++) {
            if (!isSpace(source[i])) {
                return false;
            }
        }
        return true;
    }

    void set(char[] source, int offset, int count, boolean isNumber) {
        typed = isNumber;
        int start = offset;
        int end = offset + count;
        while (start < end && isSpace(source[start])) {
            start++;
        }
        while (start < end && isSpace(source[end - 1])) {
            end--;
        }
        length = end - start;
        if (length > chars.length) {
            chars = new char[length];
        }
        System.arraycopy(source, start, chars, 0, length);
    }

    void clear() {
        length = 0;
        typed = false;
    }

    /** Whether its format stores it as a number, so that a point in it is the decimal mark whatever the user's is. */
    boolean isTyped() {
        return typed;
    }

    char[] chars() {
        return chars;
    }

    int length() {
        return length;
    }

    boolean has(char wanted) {
        for (int i = 0; i < length; i++) {
            if (chars[i] == wanted) {
                return true;
            }
        }
        return false;
    }

    /** Words of up to eight lower-case ASCII characters, each as one number, which is quick to compare. */
    static long[] words(String... words) {
        return Stream.of(words).mapToLong(word -> of(word).packed()).toArray();
    }

    /** The text in the form of {@link #words}, or −1 if it has none. */
    long packed() {
        long packed = 0;
        int all = 0;
        for (int i = 0; i < Math.min(length, Long.BYTES); i++) {
            char c = chars[i];
            all |= c;
            packed = (packed << Byte.SIZE) | (c >= 'A' && c <= 'Z' ? c | ' ' : c);
        }
        return all < 0x80 && length <= Long.BYTES ? packed : -1;
    }

    /** Whether it is one of some {@link #words}, in any letter case. */
    boolean isAny(long[] words) {
        return isAmong(packed(), words);
    }

    static boolean isAmong(long packed, long[] words) {
        for (long word : words) {
            if (word == packed) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is empty, or one of the ways that programs write "no value". */
    boolean isMissing() {
        return length == 0 || ((chars[0] < '0' || chars[0] > '9') && isAny(MISSING));
    }

    String text() {
        return new String(chars, 0, length);
    }

    /** The text as a name, with its accents in one Unicode form. */
    String name() {
        return isAscii() ? text() : Normalizer.normalize(text(), Normalizer.Form.NFC);
    }

    private boolean isAscii() {
        int all = 0;
        for (int i = 0; i < length; i++) {
            all |= chars[i];
        }
        return all < 0x80;
    }

    /**
     * A digest of {@link #name}, never 0. It is the same for 7 and 7.0, as pandas writes a column of whole numbers that has
     * a gap. Saved states depend on it.
     */
    long digest() {
        boolean pointZero = length > 2
                && chars[length - 2] == '.'
                && chars[length - 1] == '0'
                && Character.isDigit(chars[length - 3]);
        int count = pointZero ? length - 2 : length;
        long digest = ODD_MULTIPLIER;
        int all = 0;
        for (int i = 0; i < count; i++) {
            all |= chars[i];
            digest = Long.rotateLeft((digest ^ chars[i]) * ODD_MULTIPLIER, ROTATION);
        }
        if (all >= 0x80 && !Normalizer.isNormalized(text(), Normalizer.Form.NFC)) {
            return of(name()).digest();
        }
        return digest == 0 ? 1 : IdTable.mix(digest);
    }
}

package org.csbench.internal.reader;

import java.text.Normalizer;

/** The text of one cell, trimmed, in a buffer that each row reuses. */
final class CellText {
    private static final String[] MISSING = {"na", "n/a", "#n/a", "nan", "null", "none", "<na>", "\\n", "-"};

    private static final int CHARS_PER_WORD = Long.SIZE / Character.SIZE;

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

    /** Whether it is a given lower-case word, in any letter case. */
    boolean is(String word) {
        if (length != word.length()) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (Character.toLowerCase(chars[i]) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    boolean has(char wanted) {
        for (int i = 0; i < length; i++) {
            if (chars[i] == wanted) {
                return true;
            }
        }
        return false;
    }

    boolean isAny(String[] words) {
        for (String word : words) {
            if (is(word)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is empty, or one of the ways that programs write "no value". */
    boolean isMissing() {
        return length == 0 || isAny(MISSING);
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
        if (!isAscii()) {
            char[] name = name().toCharArray();
            return digest(name, name.length);
        }
        boolean pointZero = length > 2
                && chars[length - 1] == '0'
                && chars[length - 2] == '.'
                && Character.isDigit(chars[length - 3]);
        return digest(chars, pointZero ? length - 2 : length);
    }

    private static long digest(char[] text, int count) {
        long digest = IdTable.mix(count);
        for (int start = 0; start < count; start += CHARS_PER_WORD) {
            long word = 0;
            for (int i = start; i < Math.min(count, start + CHARS_PER_WORD); i++) {
                word = (word << Character.SIZE) | text[i];
            }
            digest = IdTable.mix(digest + word);
        }
        return digest == 0 ? 1 : digest;
    }
}

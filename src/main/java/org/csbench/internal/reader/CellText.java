package org.csbench.internal.reader;

/** The text of one cell, trimmed, in a buffer that each row reuses. */
final class CellText {
    private static final String[] MISSING = {"na", "n/a", "#n/a", "nan", "null", "none", "<na>", "\\n", "-"};

    private char[] chars = new char[32];
    private int length;

    static CellText of(String text) {
        CellText cell = new CellText();
        cell.set(text.toCharArray(), 0, text.length());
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

    void set(char[] source, int offset, int count) {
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
}

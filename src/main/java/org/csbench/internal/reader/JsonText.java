package org.csbench.internal.reader;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** The text of a JSON file. It bounds the length of a record, and keeps the first, which may prove to be a whole table. */
final class JsonText extends Reader {
    private final Reader text;
    private @Nullable StringBuilder start = new StringBuilder();
    private CharBuffer pending = CharBuffer.allocate(0);
    private long sinceRecord;
    private char last = '\n';

    JsonText(Reader text) {
        this.text = text;
    }

    /** All that has been read. Nothing more is kept. */
    String takeStart() {
        String taken = String.valueOf(start);
        start = null;
        return taken;
    }

    /** Has some text that was read come again, before any that was put back earlier. */
    void putBack(CharSequence again) {
        pending = CharBuffer.wrap(again.toString() + pending);
    }

    void beginRecord() {
        sinceRecord = 0;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (pending.hasRemaining()) {
            int again = Math.min(length, pending.remaining());
            pending.get(target, offset, again);
            return again;
        }
        int count = text.read(target, offset, length);
        if (count <= 0) {
            return count;
        }
        sinceRecord += count;
        if (sinceRecord > Limits.JSON_OBJECT) {
            throw new IOException("a JSON object is longer than the limit of " + Limits.JSON_OBJECT
                    + " characters; JSON Lines and arrays may be of any length");
        }
        int all = 0;
        for (int i = offset; i < offset + count; i++) {
            all |= target[i];
        }
        // Joined files have byte-order marks at the starts of lines, and pasted ones have other invisible characters.
        for (int i = offset; all >= 0x80 && i < offset + count; i++) {
            if (target[i] >= 0x80 && (i == offset ? last : target[i - 1]) < ' ' && CellText.isSpace(target[i])) {
                target[i] = '\t';
            }
        }
        last = target[offset + count - 1];
        if (start != null) {
            start.append(target, offset, count);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}

package org.csbench.internal.reader;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The text of a JSON file. It bounds the length of a record, and keeps the first, which may prove to be a whole table. */
final class JsonText extends Reader {
    private final Reader text;
    private @Nullable StringBuilder start = new StringBuilder();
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

    void beginRecord() {
        sinceRecord = 0;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = text.read(target, offset, length);
        if (count <= 0) {
            return count;
        }
        sinceRecord += count;
        if (sinceRecord > Limits.JSON_OBJECT) {
            throw new IOException("a JSON object is longer than the limit of " + Limits.JSON_OBJECT
                    + " characters; JSON Lines and arrays may be of any length");
        }
        for (int i = offset; i < offset + count; i++) {
            // Joined files have byte-order marks at the starts of lines, and pasted ones have other invisible
            // characters.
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

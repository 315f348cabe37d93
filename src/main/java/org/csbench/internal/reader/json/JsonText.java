package org.csbench.internal.reader.json;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Limits;
import org.jspecify.annotations.Nullable;

/** The text of a JSON file. It bounds the length of a record, and keeps the first, which may prove to be a whole table. */
final class JsonText extends FilterReader {
    private @Nullable StringBuilder start = new StringBuilder();

    private long sinceRecord;
    private char last = '\n';

    JsonText(Reader text) {
        super(text);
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
        int count = in.read(target, offset, length);
        if (count <= 0) {
            return count;
        }
        sinceRecord += count;
        if (sinceRecord > Limits.JSON_OBJECT) {
            throw new IOException("a JSON object is longer than the limit of " + Limits.JSON_OBJECT
                    + " characters; JSON Lines and arrays may be of any length");
        }
        // Joined files have byte-order marks at the starts of lines, and pasted ones have other invisible characters.
        for (int i = offset; i < offset + count; i++) {
            if (target[i] >= 0x80 && (i == offset ? last : target[i - 1]) < ' ' && Cell.isSpace(target[i])) {
                target[i] = '\t';
            }
        }
        last = target[offset + count - 1];
        if (start != null) {
            start.append(target, offset, count);
        }
        return count;
    }
}

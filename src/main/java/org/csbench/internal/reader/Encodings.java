package org.csbench.internal.reader;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text from its first bytes. */
final class Encodings {
    private static final int SEARCHED = 4096;

    /** A pipe is not kept waiting for more lines than this. */
    private static final int MOST_LINES = 3;

    private static final Pattern PLAIN_DATA = Pattern.compile("(?=.*\\d)[\\t -~]+\\r?");

    private Encodings() {}

    /** Passes over a byte-order mark that the decoder would keep. A stored file, unlike a pipe, can be read far ahead. */
    static Charset of(Bytes bytes, boolean stored) throws IOException {
        String start = bytes.signature();
        if (start.startsWith("efbbbf")) {
            bytes.skipNBytes(3);
            return StandardCharsets.UTF_8;
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        bytes.mark(SEARCHED);
        Charset found = byLineEnd(bytes, stored);
        bytes.reset();
        if (found == null && start.length() >= 4 && start.startsWith("00") != start.startsWith("00", 2)) {
            return start.startsWith("00") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return found == null ? StandardCharsets.UTF_8 : found;
    }

    /** In any script, a line end of UTF-16 has a zero byte on one side, which 8-bit text never has. */
    private static @Nullable Charset byLineEnd(Bytes bytes, boolean stored) throws IOException {
        StringBuilder line = new StringBuilder();
        int lines = 0;
        int previous = -1;
        for (int index = 0, next; index < SEARCHED && (next = bytes.read()) >= 0; index++) {
            if (index % 2 == 1 && previous * next == 0 && (previous + next == '\n' || previous + next == '\r')) {
                return next == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
            }
            previous = next;
            if (next != '\n') {
                line.append((char) next);
            } else if (!stored && (PLAIN_DATA.matcher(line).matches() || ++lines == MOST_LINES)) {
                return null;
            } else {
                line.setLength(0);
            }
        }
        return null;
    }
}

package org.csbench.internal.reader;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8, and any byte that cannot be UTF-8 as Windows-1252, which Excel writes. No detector can choose between the
 * two from a start that is all ASCII, and a live pipe cannot be read ahead.
 */
final class NarrowText extends CharsetDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    NarrowText() {
        super(StandardCharsets.UTF_8, 1, 1);
        onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = utf8.decode(in, out, false);
        for (; result.isError() && out.hasRemaining(); result = utf8.decode(in, out, false)) {
            out.put(WINDOWS.decode(ByteBuffer.wrap(new byte[] {in.get()})));
        }
        return result.isError() ? CoderResult.OVERFLOW : result;
    }
}

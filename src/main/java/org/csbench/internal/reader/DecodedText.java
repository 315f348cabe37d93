package org.csbench.internal.reader;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * The characters of a file in any usual encoding. It hands over what has arrived without waiting for
 * more, so that a pipe is followed live. Bytes that are not UTF-8 are read as Windows-1252, which Excel writes.
 */
final class DecodedText extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream bytes;
    private final Runnable beforeWaiting;
    private final CharsetDecoder decoder;
    private final ByteBuffer undecoded = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer decoded = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;

    DecodedText(Bytes bytes, boolean stored, Runnable beforeWaiting) throws IOException {
        this.bytes = bytes;
        this.beforeWaiting = beforeWaiting;
        decoder = Encodings.of(bytes, stored).newDecoder();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!decoded.hasRemaining() && !decodeMore()) {
            return -1;
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(target, offset, count);
        return count;
    }

    private boolean decodeMore() throws IOException {
        decoded.clear();
        while (true) {
            CoderResult result = decoder.decode(undecoded, decoded, ended);
            if (result.isError() && decoded.hasRemaining()) {
                if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                    throw new IOException("it is not valid " + decoder.charset() + " text");
                }
                decoded.put(WINDOWS.decode(ByteBuffer.wrap(new byte[] {undecoded.get()})));
            } else if (decoded.position() > 0 || ended) {
                return decoded.flip().hasRemaining();
            } else {
                fetch();
            }
        }
    }

    private void fetch() throws IOException {
        beforeWaiting.run();
        undecoded.compact();
        int count = bytes.read(undecoded.array(), undecoded.position(), undecoded.remaining());
        ended = count < 0;
        undecoded.position(undecoded.position() + Math.max(0, count)).flip();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}

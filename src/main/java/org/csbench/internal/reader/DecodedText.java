package org.csbench.internal.reader;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/**
 * The characters of a file in any usual encoding, gzipped or not. It hands over what has arrived without waiting for
 * more, so that a pipe is followed live. Bytes that are not UTF-8 are read as Windows-1252, which Excel writes.
 */
final class DecodedText extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "504b0304", "a zip archive or a workbook",
            "d0cf11e0", "an Excel workbook",
            "28b52ffd", "compressed with zstd",
            "fd377a58", "compressed with xz",
            "50415231", "a Parquet file",
            "25504446", "a PDF document");

    private final InputStream bytes;
    private final Runnable beforeWaiting;
    private final CharsetDecoder decoder;
    private final ByteBuffer undecoded = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer decoded = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;

    private DecodedText(InputStream bytes, Charset charset, Runnable beforeWaiting) {
        this.bytes = bytes;
        this.beforeWaiting = beforeWaiting;
        decoder = charset.newDecoder();
    }

    static Reader open(InputStream raw, Runnable beforeWaiting) throws IOException {
        InputStream bytes = new BufferedInputStream(new PlainReads(raw, 0));
        if (peek(bytes, 2).equals("1f8b")) {
            // GZIPInputStream looks for a further member only if bytes are "available", which a slow pipe's are not.
            bytes = new BufferedInputStream(new PlainReads(new GZIPInputStream(new PlainReads(bytes, 1), BUFFER), 0));
        }
        return new DecodedText(bytes, charsetOf(bytes), beforeWaiting);
    }

    private static Charset charsetOf(InputStream bytes) throws IOException {
        String two = peek(bytes, 2);
        // A line of one digit is two bytes, and must not wait for the next line.
        String start = two.endsWith("0a") ? two : peek(bytes, 4);
        if (OTHER_FORMATS.containsKey(start)) {
            throw new IOException("it is " + OTHER_FORMATS.get(start) + "; save the table as CSV");
        }
        if (start.startsWith("efbbbf")) {
            bytes.skipNBytes(3);
        } else if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        } else if (two.equals("fffe") || two.equals("feff")) {
            return StandardCharsets.UTF_16;
        } else if (two.length() == 4 && two.startsWith("00") != two.endsWith("00")) {
            return two.startsWith("00") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    private static String peek(InputStream bytes, int count) throws IOException {
        bytes.mark(count);
        byte[] start = bytes.readNBytes(count);
        bytes.reset();
        return HexFormat.of().formatHex(start);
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

    /** Gives a fixed answer for the bytes available. The true one throws on a named pipe, and lies under gzip. */
    private static final class PlainReads extends FilterInputStream {
        private final int available;

        PlainReads(InputStream source, int available) {
            super(source);
            this.available = available;
        }

        @Override
        public int available() {
            return available;
        }
    }
}

package org.csbench.internal.reader;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.csbench.internal.reader.cells.Limits;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, inflated if it is gzipped, with a look ahead that never waits for more than it is asked. */
final class Bytes extends BufferedInputStream {
    /** How much of a text's start may tell its encoding. */
    private static final int SAMPLE = 1 << 20;

    final boolean inflated;

    private Bytes(InputStream source, boolean inflated, @Nullable Runnable beforeWaiting) {
        super(
                new ProxyInputStream(source) {
                    @Override
                    protected void beforeRead(int length) {
                        if (beforeWaiting != null) {
                            beforeWaiting.run();
                        }
                    }

                    /** The true count throws on a named pipe, and a buffer that trusts it reads on. */
                    @Override
                    public int available() {
                        return 0;
                    }
                },
                SAMPLE);
        this.inflated = inflated;
    }

    static Bytes of(InputStream raw, @Nullable Runnable beforeWaiting) throws IOException {
        Bytes bytes = new Bytes(raw, false, beforeWaiting);
        return bytes.peek(2).equals("1f8b") ? new Bytes(new Gzip(bytes, beforeWaiting != null), true, null) : bytes;
    }

    /**
     * The detector's verdict on the bytes that {@link #signature} brought in. ASCII alone is no evidence, and would get a
     * Latin code page that garbles any later UTF-8, so such a start is left out. The verdict on nothing is UTF-8.
     */
    Charset encoding() throws IOException {
        String start = new String(buf, pos, count - pos, StandardCharsets.ISO_8859_1);
        byte[] evidence = start.replaceFirst("\\A[\\t\\n\\r -~]*+\\z", "").getBytes(StandardCharsets.ISO_8859_1);
        CharsetMatch match = new CharsetDetector().setText(evidence).detect();
        if (match == null || !Charset.isSupported(match.getName())) {
            throw new IOException("its encoding is not known; name it with --encoding");
        }
        return Charset.forName(match.getName());
    }

    /** The first four bytes in hexadecimal. A line of one digit is two bytes, and must not wait for the next line. */
    String signature() throws IOException {
        String two = peek(2);
        return two.endsWith("0a") ? two : peek(4);
    }

    String peek(int length) throws IOException {
        mark(length);
        byte[] start = readNBytes(length);
        reset();
        return HexFormat.of().formatHex(start);
    }

    /** Copies the rest to a file that lasts as long as the command. */
    Path spool() throws IOException {
        Path file = Files.createTempFile("csbench", ".input");
        file.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(file)) {
            if (IOUtils.copyLarge(this, out, 0, Limits.INFLATED_BYTES + 1) > Limits.INFLATED_BYTES) {
                throw new IOException("a workbook or Parquet file that is piped or gzipped has a limit of "
                        + Limits.INFLATED_BYTES + " bytes");
            }
        }
        return file;
    }
}

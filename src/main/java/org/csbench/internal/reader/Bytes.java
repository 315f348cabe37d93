package org.csbench.internal.reader;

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
import org.apache.commons.lang3.ArrayUtils;
import org.csbench.internal.reader.cells.Limits;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.Constants;
import org.mozilla.universalchardet.UniversalDetector;

/** The bytes of a file, inflated if it is gzipped, with a look ahead that never waits for more than it is asked. */
final class Bytes extends BufferedInputStream {
    /** How much of a text's start may tell its encoding. */
    private static final int SAMPLE = 1 << 20;

    /** A byte-order mark must come in one piece. */
    private static final int LONGEST_MARK = 4;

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
     * The encoding of the bytes that {@link #signature} brought in. ASCII is read as UTF-8, which may follow it. The detector
     * tries GB18030 first on each piece, so it gets a line at a time, and can be sure of UTF-8 before names have repeated.
     */
    Charset encoding() {
        UniversalDetector detector = new UniversalDetector();
        for (int start = pos, end; start < count && !detector.isDone(); start = end) {
            int lineFeed = ArrayUtils.indexOf(buf, (byte) '\n', start + LONGEST_MARK);
            end = lineFeed < 0 ? count : Math.min(count, lineFeed + 1);
            detector.handleData(buf, start, end - start);
        }
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name == null || name.equals(Constants.CHARSET_US_ASCII) || !Charset.isSupported(name)
                ? StandardCharsets.UTF_8
                : Charset.forName(name);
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

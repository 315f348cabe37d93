package org.csbench.internal.reader;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.csbench.internal.reader.cells.Limits;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, inflated if it is gzipped, with a look ahead that never waits for more than it is asked. */
final class Bytes extends BufferedInputStream {
    static final String CODE_PAGE = "windows-1252";

    /** ICU gives UTF-16 this confidence on the evidence of one stray zero byte. */
    private static final int WEAK = 20;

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
     * The form of Unicode that ICU finds in the bytes that {@link #signature} brought in, or else Excel's code page. A
     * table has too few words for its guesses at code pages, which would also change the ids that a state has counted.
     */
    @SuppressWarnings("deprecation") // ICU marks its only way to choose among its recognisers as internal.
    Charset encoding() {
        CharsetDetector detector = new CharsetDetector().setText(Arrays.copyOfRange(buf, pos, count));
        for (String name : CharsetDetector.getAllDetectableCharsets()) {
            detector.setDetectableCharset(name, name.startsWith("UTF-"));
        }
        return Charset.forName(Stream.of(detector.detectAll())
                .filter(match -> match.getConfidence() > WEAK || match.getName().equals("UTF-8"))
                .map(CharsetMatch::getName)
                .findFirst()
                .orElse(CODE_PAGE));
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

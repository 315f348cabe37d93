package org.csbench.internal.reader;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** The bytes of a file, inflated if it is gzipped, with a look ahead that never waits for more than it is asked. */
final class Bytes extends BufferedInputStream {
    private final boolean inflated;

    private Bytes(InputStream source, boolean inflated) {
        // The true count of bytes available throws on a named pipe, and a buffer that trusts it reads on.
        super(new FilterInputStream(source) {
            @Override
            public int available() {
                return 0;
            }
        });
        this.inflated = inflated;
    }

    static Bytes of(InputStream raw) throws IOException {
        Bytes bytes = new Bytes(raw, false);
        return bytes.peek(2).equals("1f8b") ? new Bytes(new GzipMembers(bytes), true) : bytes;
    }

    boolean isInflated() {
        return inflated;
    }

    /** The first four bytes in hexadecimal. A line of one digit is two bytes, and must not wait for the next line. */
    String signature() throws IOException {
        String two = peek(2);
        return two.endsWith("0a") ? two : peek(4);
    }

    private String peek(int length) throws IOException {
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
            byte[] chunk = new byte[1 << 16];
            long total = 0;
            for (int length = read(chunk); length >= 0; length = read(chunk)) {
                total += length;
                if (total > Limits.INFLATED_BYTES) {
                    throw new IOException("a workbook or Parquet file that is piped or gzipped has a limit of "
                            + Limits.INFLATED_BYTES + " bytes");
                }
                out.write(chunk, 0, length);
            }
        }
        return file;
    }
}

package org.csbench.internal.reader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Inflates every member of a gzip file (RFC 1952), and fails at anything else but zeros at the very end. The JDK's
 * stream takes a damaged later member for the end of the file, and Commons Compress's waits to fill its buffer.
 */
final class GzipMembers extends InputStream {
    private static final int MAGIC_AND_DEFLATE = 0x088b1f;
    private static final int HEADER_CRC = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;
    private static final int TIME_AND_SYSTEM_BYTES = 6;

    private final InputStream source;
    private final ByteBuffer input = ByteBuffer.allocate(1 << 16).flip();
    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private boolean inMember;

    GzipMembers(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (length > 0 && (inMember || startMember())) {
            int count = inflate(target, offset, length);
            if (count > 0) {
                crc.update(target, offset, count);
                return count;
            }
            if (inflater.finished()) {
                endMember();
            } else {
                require();
            }
        }
        return length == 0 ? 0 : -1;
    }

    private int inflate(byte[] target, int offset, int length) throws IOException {
        try {
            inflater.setInput(input);
            return inflater.inflate(target, offset, length);
        } catch (DataFormatException malformed) {
            throw damaged(String.valueOf(malformed.getMessage()));
        }
    }

    /** Gives false at the end of the file. */
    private boolean startMember() throws IOException {
        boolean padded = false;
        while (hasInput() && input.get(input.position()) == 0) {
            padded = true;
            input.get();
        }
        if (!hasInput()) {
            return false;
        }
        if (padded || littleEndian(3) != MAGIC_AND_DEFLATE) {
            throw damaged("other bytes follow its compressed data");
        }
        long flags = littleEndian(1);
        littleEndian(TIME_AND_SYSTEM_BYTES);
        for (long extra = (flags & EXTRA) == 0 ? 0 : littleEndian(2); extra > 0; extra--) {
            littleEndian(1);
        }
        for (int texts = Long.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
            texts -= littleEndian(1) == 0 ? 1 : 0;
        }
        littleEndian((flags & HEADER_CRC) == 0 ? 0 : 2);
        inflater.reset();
        crc.reset();
        inMember = true;
        return true;
    }

    private void endMember() throws IOException {
        if (littleEndian(4) != crc.getValue() || (int) littleEndian(4) != (int) inflater.getBytesWritten()) {
            throw damaged("its checksum does not match");
        }
        inMember = false;
    }

    private long littleEndian(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            require();
            value |= Byte.toUnsignedLong(input.get()) << (Byte.SIZE * i);
        }
        return value;
    }

    private void require() throws IOException {
        if (!hasInput()) {
            throw damaged("it is cut short");
        }
    }

    private boolean hasInput() throws IOException {
        if (!input.hasRemaining()) {
            input.clear().limit(Math.max(0, source.read(input.array())));
        }
        return input.hasRemaining();
    }

    private static IOException damaged(String cause) {
        return new IOException("the gzip file is damaged: " + cause);
    }
}

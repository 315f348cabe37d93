package org.csbench.internal.io;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.ObjLongConsumer;
import java.util.zip.CRC32;

/**
 * An append-only file: a line of text, then records that each start with their length and CRC-32. A record that a
 * crash cut short fails its check, so each is stored whole or not at all.
 */
public final class RecordFile implements Closeable {
    private static final int FRAME = 2 * Integer.BYTES;
    private static final int LONGEST_RECORD = 1 << 25;

    private final FileChannel channel;
    private long end;

    public RecordFile(Path path, boolean writable) throws IOException {
        channel = writable
                ? FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)
                : FileChannel.open(path);
    }

    /** The first line with its line feed, or the empty text if there is no short one. */
    public String heading() throws IOException {
        String start = new String(read(0, (int) Math.min(200, channel.size())).array(), StandardCharsets.ISO_8859_1);
        return start.substring(0, start.indexOf('\n') + 1);
    }

    /** Visits every record up to the first damaged one, and gives the number of bytes after them. */
    public long scan(ObjLongConsumer<ByteBuffer> visitor) throws IOException {
        long size = channel.size();
        end = heading().length();
        DataInputStream in =
                new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel.position(end)), 1 << 16));
        while (size - end >= FRAME) {
            int length = in.readInt();
            int check = in.readInt();
            if (length < 1 || length > Math.min(LONGEST_RECORD, size - end - FRAME)) {
                break;
            }
            byte[] record = in.readNBytes(length);
            if (checksum(record) != check) {
                break;
            }
            visitor.accept(ByteBuffer.wrap(record), end);
            end += FRAME + length;
        }
        return size - end;
    }

    /** Drops whatever follows the sound records. */
    public void cutDamage() throws IOException {
        channel.truncate(end);
    }

    public void restart(String heading) throws IOException {
        end = 0;
        channel.truncate(0);
        write(StandardCharsets.ISO_8859_1.encode(heading));
    }

    /** Adds a record, and gives its offset. */
    public long append(byte[] record) throws IOException {
        long offset = end;
        ByteBuffer framed = ByteBuffer.allocate(FRAME + record.length);
        write(framed.putInt(record.length).putInt(checksum(record)).put(record).flip());
        return offset;
    }

    public ByteBuffer recordAt(long offset) throws IOException {
        return read(offset + FRAME, read(offset, Integer.BYTES).getInt());
    }

    public void force() throws IOException {
        channel.force(false);
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, end + bytes.position());
        }
        end += bytes.position();
    }

    private ByteBuffer read(long offset, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, offset + bytes.position()) < 0) {
                throw new EOFException("the file was cut short while it was being read");
            }
        }
        return bytes.flip();
    }

    private static int checksum(byte[] record) {
        CRC32 crc = new CRC32();
        crc.update(record);
        return (int) crc.getValue();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}

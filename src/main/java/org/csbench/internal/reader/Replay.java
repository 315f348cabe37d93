package org.csbench.internal.reader;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Lets a pipe be opened twice. What the first reader takes waits in a temporary file for the second. */
public final class Replay implements Source.Opener {
    private final Source pipe;
    private InputStream rest = new ByteArrayInputStream(new byte[0]);
    private @Nullable FileChannel copy;

    private Replay(Source pipe) {
        this.pipe = pipe;
    }

    public static Source twice(Source source) {
        return source.file() == null ? new Source(source.name(), new Replay(source), null) : source;
    }

    @Override
    public InputStream open() throws IOException {
        if (copy != null) {
            return new SequenceInputStream(Channels.newInputStream(copy.position(0)), rest);
        }
        rest = pipe.opener().open();
        FileChannel channel = FileChannel.open(
                Files.createTempFile("csbench", ".input"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        copy = channel;
        return new FilterInputStream(rest) {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = in.read(bytes, offset, length);
                ByteBuffer taken = ByteBuffer.wrap(bytes, offset, Math.max(0, count));
                while (taken.hasRemaining()) {
                    channel.write(taken);
                }
                return count;
            }

            @Override
            public void close() {
                // The second reader carries on from here, and closes the pipe.
            }
        };
    }
}

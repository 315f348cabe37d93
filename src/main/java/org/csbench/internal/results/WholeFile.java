package org.csbench.internal.results;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file so that a reader, or a crash, finds the old contents or the new and never a part. */
public final class WholeFile implements Closeable {
    /** What goes into a file. */
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final OutputStream out;

    public WholeFile(Path target) throws IOException {
        this.target = target;
        // A fixed name, so that the next attempt clears away what a kill left.
        draft = target.resolveSibling("." + target.getFileName() + ".part");
        Files.deleteIfExists(draft);
        channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
            /** Encoders close the stream that they are given, but the file must stay open until it is on disk. */
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    public static void write(Path target, Contents contents) {
        try (WholeFile file = new WholeFile(target)) {
            contents.writeTo(file.stream());
            file.commit();
        } catch (IOException failure) {
            throw failure(target, failure);
        }
    }

    public static void write(Path target, String text) {
        write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** An error that names the file, which the system's own message for a full disk does not. */
    public static UncheckedIOException failure(Path target, IOException cause) {
        return new UncheckedIOException("cannot write " + target, cause);
    }

    public OutputStream stream() {
        return out;
    }

    /** Puts the new contents in place. Closing without this leaves the old. */
    public void commit() throws IOException {
        out.flush();
        channel.force(false);
        channel.close();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(draft);
    }
}

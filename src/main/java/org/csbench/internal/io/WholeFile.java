package org.csbench.internal.io;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Writes a file so that a reader, or a crash, finds the old contents or the new and never a part. */
public final class WholeFile implements Closeable {

    private final Path target;
    private final Path draft;
    private final boolean isSecret;
    private final FileChannel channel;
    private final OutputStream out;

    public WholeFile(Path target) throws IOException {
        this(target, false);
    }

    /** A secret file is readable by its owner alone, from its first byte on. */
    public WholeFile(Path target, boolean isSecret) throws IOException {
        this.isSecret =
                isSecret && target.getFileSystem().supportedFileAttributeViews().contains("posix");
        // A link is followed, so that it stays a link.
        this.target = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        // The name is short and ASCII whatever the target's is, and two commands never share it.
        String prefix = ".csbench-"
                + Integer.toHexString(String.valueOf(this.target.getFileName()).hashCode()) + "-";
        draft = this.target.resolveSibling(prefix + ProcessHandle.current().pid());
        clearAbandoned(prefix);
        Set<StandardOpenOption> anew = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        channel = this.isSecret
                ? FileChannel.open(
                        draft, anew, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : FileChannel.open(draft, anew);
        out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    }

    /** Deletes the drafts of this target that killed commands left. */
    private void clearAbandoned(String prefix) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(draft.resolveSibling(""), prefix + "[0-9]*")) {
            for (Path other : drafts) {
                String owner = String.valueOf(other.getFileName()).substring(prefix.length());
                if (other.equals(draft)
                        || (owner.matches("\\d{1,18}")
                                && ProcessHandle.of(Long.parseLong(owner)).isEmpty())) {
                    Files.deleteIfExists(other);
                }
            }
        }
    }

    /** Fails now, rather than after a stream that cannot be read again. */
    public static void requireWritable(Path file) {
        Path directory = file.toAbsolutePath().getParent();
        refuseIf(Files.exists(file) && !Files.isRegularFile(file), file + ": this is not a regular file");
        boolean isWritable = directory != null && Files.isDirectory(directory) && Files.isWritable(directory);
        refuseIf(!isWritable, file + ": its directory does not exist, or cannot be written to");
    }

    public static void write(Path target, IOConsumer<OutputStream> contents) {
        try (WholeFile file = new WholeFile(target)) {
            contents.accept(file.stream());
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

    /** Encoders close the stream that they are given, but the file must stay open until it is on disk. */
    public OutputStream stream() {
        return CloseShieldOutputStream.wrap(out);
    }

    /** Puts the new contents in place, with the old permissions unless they are secret. Closing without this leaves the old. */
    public void commit() throws IOException {
        out.flush();
        channel.force(false);
        channel.close();
        if (!isSecret
                && Files.exists(target)
                && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(draft);
    }
}

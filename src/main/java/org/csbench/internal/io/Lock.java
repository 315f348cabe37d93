package org.csbench.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.csbench.internal.text.BadInputException;

/** Keeps other commands out of a directory. The system drops the lock when its process ends, however it ends. */
public final class Lock implements AutoCloseable {
    private final FileChannel channel;

    private Lock(FileChannel channel) {
        this.channel = channel;
    }

    /** Makes the directory if need be, and waits for any other command that holds it. */
    public static Lock onDirectory(Path directory, Consumer<String> notes) {
        return acquire(directory.resolve(".lock"), directory, notes);
    }

    /** Waits for any other command that holds the lock in a file, which guards the subject. */
    public static Lock acquire(Path file, Path subject, Consumer<String> notes) {
        Path directory = file.resolveSibling("");
        FileChannel channel;
        try {
            Files.createDirectories(directory.toAbsolutePath());
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw new BadInputException("cannot write in " + directory + ": " + IoMessages.cause(failure), failure);
        }
        try {
            if (channel.tryLock() == null) {
                notes.accept("waiting for another csbench command that is using " + subject);
                channel.lock();
            }
            return new Lock(channel);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot lock " + subject, failure);
        }
    }

    @Override
    public void close() {
        IoMessages.attempt("cannot unlock", channel::close);
    }
}

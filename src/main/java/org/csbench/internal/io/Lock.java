package org.csbench.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.apache.commons.io.function.Uncheck;
import org.csbench.internal.core.text.BadInputException;

/** Keeps other commands out of a directory. The system drops the lock when its process ends, however it ends. */
public interface Lock extends AutoCloseable {
    @Override
    void close();

    /** Makes the directory if need be, and waits for any other command that holds it. */
    static Lock onDirectory(Path directory, Consumer<String> notes) {
        return acquire(directory.resolve(".lock"), directory, notes);
    }

    /** Waits for any other command that holds the lock in a file, which guards the subject. */
    static Lock acquire(Path file, Path subject, Consumer<String> notes) {
        Path directory = file.resolveSibling("");
        FileChannel channel;
        try {
            Files.createDirectories(directory.toAbsolutePath());
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw new BadInputException("cannot write in " + directory + ": " + IoMessages.cause(failure), failure);
        }
        Runnable waiting = () -> notes.accept("waiting for another csbench command that is using " + subject);
        Closeable held = Uncheck.get(() -> hold(channel, file, waiting), () -> "cannot lock " + subject);
        return () -> IoMessages.attempt("cannot unlock", held::close);
    }

    private static Closeable hold(FileChannel channel, Path file, Runnable waiting) throws IOException {
        FileLock taken;
        try {
            taken = channel.tryLock();
        } catch (IOException noLocksOnThisFileSystem) {
            channel.close();
            return Lease.take(file, waiting);
        }
        if (taken == null) {
            waiting.run();
            channel.lock();
        }
        return channel;
    }
}

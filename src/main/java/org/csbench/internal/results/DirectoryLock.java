package org.csbench.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.csbench.internal.data.IoMessages;
import org.csbench.internal.text.BadInputException;

/** Keeps other commands out of a directory. The system drops the lock when its process ends, however it ends. */
public final class DirectoryLock implements AutoCloseable {
    private final FileChannel channel;

    private DirectoryLock(FileChannel channel) {
        this.channel = channel;
    }

    /** Makes the directory if need be, and waits for any other command that holds it. */
    public static DirectoryLock acquire(Path directory, Consumer<String> notes) {
        FileChannel channel;
        try {
            Files.createDirectories(directory);
            channel = FileChannel.open(directory.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw new BadInputException("cannot write in " + directory + ": " + IoMessages.cause(failure), failure);
        }
        try {
            if (channel.tryLock() == null) {
                notes.accept("waiting for another csbench command that is using " + directory);
                channel.lock();
            }
            return new DirectoryLock(channel);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot lock " + directory, failure);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

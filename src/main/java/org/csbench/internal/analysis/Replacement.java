package org.csbench.internal.analysis;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.csbench.internal.text.BadInputException;

/** Replaces a file in one step, so that a crash or a full disk leaves either the old one or the new one. */
final class Replacement {
    private Replacement() {}

    interface Content {
        void writeTo(Path draft) throws IOException;
    }

    /** Fails now, rather than after a stream that cannot be read again. */
    static void requireWritable(Path file) {
        Path directory = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + ": this is not a regular file");
        }
        if (directory == null || !Files.isDirectory(directory) || !Files.isWritable(directory)) {
            throw new BadInputException(file + ": its directory does not exist, or cannot be written to");
        }
    }

    static void write(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path draft = target.resolveSibling(".csbench-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            Files.createFile(draft);
            content.writeTo(draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}

package org.csbench.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;

/** Words for failures of input and output, many of which Java reports by the exception's class alone. */
public final class IoMessages {
    private IoMessages() {}

    /** The file, where it is known, and the cause. */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException named && named.getFile() != null
                ? named.getFile() + ": " + cause(failure)
                : cause(failure);
    }

    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        if (failure instanceof NotDirectoryException) {
            return "not a directory";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "input or output failed");
    }

    /** Does the work, and gives any failure its context, which the system's own message for a full disk lacks. */
    public static void attempt(String context, IORunnable work) {
        Uncheck.run(work, () -> context);
    }
}

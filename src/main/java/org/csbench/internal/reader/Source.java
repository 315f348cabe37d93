package org.csbench.internal.reader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where the bytes of a data file come from.
 *
 * @param name its name in messages
 * @param file the regular file that holds them, if they can be read more than once
 */
public record Source(String name, Opener opener, @Nullable Path file) {
    private static final int SAMPLED = 1 << 21;

    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Source of(String name, Path path) {
        if (Files.isDirectory(path)) {
            throw new BadInputException(name + ": this is a directory, not a data file");
        }
        return new Source(name, () -> Files.newInputStream(path), Files.isRegularFile(path) ? path : null);
    }

    public static Source of(String name, InputStream stream) {
        return new Source(name, () -> stream, null);
    }

    /** About how many lines a regular text file has, judged from its start. */
    public OptionalLong estimateLines() {
        if (file == null) {
            return OptionalLong.empty();
        }
        try (InputStream bytes = opener.open()) {
            Bytes plain = Bytes.of(bytes, null);
            if (DataFile.isBinary(plain.signature())) {
                return OptionalLong.empty();
            }
            // Without their zero bytes, the line ends of any encoding are those of ASCII.
            String start = new String(plain.readNBytes(SAMPLED), StandardCharsets.ISO_8859_1).replace("\0", "");
            double scale = plain.read() < 0 ? 1 : Math.max(1, (double) Files.size(file) / SAMPLED);
            return OptionalLong.of((long) (start.lines().count() * scale));
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    BadInputException unreadable(IOException failure) {
        return new BadInputException(name + ": cannot be read: " + IoMessages.cause(failure), failure);
    }
}

package org.csbench.internal.reader;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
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
            Bytes plain = Bytes.of(bytes);
            if (Formats.isStored(plain.signature())) {
                return OptionalLong.empty();
            }
            Reader text = new DecodedText(plain, true, () -> {});
            char[] chunk = new char[8192];
            long characters = 0;
            long feeds = 0;
            long returns = 0;
            for (int count = text.read(chunk); count > 0 && characters < SAMPLED; count = text.read(chunk)) {
                characters += count;
                for (int i = 0; i < count; i++) {
                    feeds += chunk[i] == '\n' ? 1 : 0;
                    returns += chunk[i] == '\r' ? 1 : 0;
                }
            }
            double scale = characters < SAMPLED ? 1 : Math.max(1, (double) Files.size(file) / characters);
            return OptionalLong.of((long) (Math.max(feeds, returns) * scale));
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    BadInputException unreadable(IOException failure) {
        return new BadInputException(name + ": cannot be read: " + IoMessages.cause(failure), failure);
    }
}

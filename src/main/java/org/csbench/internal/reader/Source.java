package org.csbench.internal.reader;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.IoMessages;
import org.jspecify.annotations.Nullable;

/**
 * Where the bytes of a data file come from.
 *
 * @param name its name in messages
 * @param files the regular file that holds them, or the parts of a Parquet table, or none for a pipe
 * @param sheet the one sheet of a workbook that is meant, whatever the options say
 */
public record Source(String name, Opener opener, List<Path> files, @Nullable String sheet) {
    private static final int SAMPLED = 1 << 21;

    public interface Opener {
        InputStream open() throws IOException;

        /** The bytes for a first look, which leaves them all to be read again. */
        default InputStream peek() throws IOException {
            return open();
        }
    }

    public static Source of(String name, Path path) {
        if (Files.isDirectory(path)) {
            refuseManagedTable(name, path);
            return ofParts(name, partsIn(name, path));
        }
        return Files.isRegularFile(path)
                ? ofParts(name, List.of(path))
                : new Source(name, new Replay(() -> Files.newInputStream(path)), List.of(), null);
    }

    public static Source of(String name, InputStream stream) {
        return new Source(name, new Replay(() -> stream), List.of(), null);
    }

    public static Source ofParts(String name, List<Path> parts) {
        if (parts.size() > 1) {
            refuseManagedTable(name, parts.get(0));
        }
        return new Source(name, () -> Files.newInputStream(parts.get(0)), parts, null);
    }

    /** Spark and its like leave markers and checksums beside the parts, under names that start with _ or a dot. */
    private static List<Path> partsIn(String name, Path directory) {
        try (Stream<Path> entries = Files.list(directory)) {
            List<Path> parts = entries.filter(
                            part -> !part.getFileName().toString().matches("[_.].*"))
                    .sorted()
                    .toList();
            for (Path part : parts) {
                refuseIf(
                        !DataFile.isParquet(part),
                        name + ": a directory is read only if it holds Parquet parts alone, and "
                                + Words.quote(part.getFileName().toString())
                                + " is none; name a file, or a directory of such parts");
            }
            refuseIf(parts.isEmpty(), name + ": this directory has no Parquet parts");
            return parts;
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /** Such a table keeps the files that it has removed beside the others, and only its log tells them apart. */
    private static void refuseManagedTable(String name, Path part) {
        for (Path folder = part.toAbsolutePath(); folder != null; folder = folder.getParent()) {
            refuseIf(
                    Files.isDirectory(folder.resolve("_delta_log")) || Files.isDirectory(folder.resolve(".hoodie")),
                    name + ": this is a Delta Lake or Hudi table, whose folder also holds removed rows;"
                            + " export it to one file, as with DeltaTable(path).to_pandas().to_parquet(\"table.parquet\")");
        }
    }

    public boolean isPipe() {
        return files.isEmpty();
    }

    public Source preview() {
        return new Source(name, opener::peek, files, sheet);
    }

    public Source onlySheet(String title) {
        return new Source(name + ", sheet " + Words.quote(title), opener, files, title);
    }

    /** About how many lines a regular text file has, judged from its start. */
    public OptionalLong estimateLines() {
        if (isPipe()) {
            return OptionalLong.empty();
        }
        try (InputStream bytes = opener.open()) {
            Bytes plain = Bytes.of(bytes, null);
            if (DataFile.isBinary(plain.signature())) {
                return OptionalLong.empty();
            }
            // Without their zero bytes, the line ends of any encoding are those of ASCII.
            String start = new String(plain.readNBytes(SAMPLED), StandardCharsets.ISO_8859_1).replace("\0", "");
            double scale = plain.read() < 0 ? 1 : Math.max(1, (double) Files.size(files.get(0)) / SAMPLED);
            return OptionalLong.of((long) (start.lines().count() * scale));
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    static BadInputException unreadable(String name, IOException failure) {
        return new BadInputException(name + ": cannot be read: " + IoMessages.cause(failure), failure);
    }
}

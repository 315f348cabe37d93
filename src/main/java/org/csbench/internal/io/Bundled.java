package org.csbench.internal.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The experiments and configs that the jar carries. */
public final class Bundled {
    private static final String DIRECTORY = "/org/csbench/bundled/";

    private Bundled() {}

    public static String text(String relative) {
        try (InputStream in = open(relative)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read " + relative + " from the jar", unreadable);
        }
    }

    /** The files in one of its directories, as paths from the top. */
    public static List<String> list(String directory) {
        URL place = Objects.requireNonNull(Bundled.class.getResource(DIRECTORY + directory));
        try {
            Stream<String> names = place.openConnection() instanceof JarURLConnection jar
                    ? jar.getJarFile().stream()
                            .map(entry -> "/" + entry.getName())
                            .filter(name -> name.matches(DIRECTORY + directory + "/.+"))
                    : Stream.of(Objects.requireNonNull(new File(place.toURI()).list()));
            return names.map(name -> directory + "/" + new File(name).getName())
                    .sorted()
                    .toList();
        } catch (IOException | URISyntaxException unreadable) {
            throw new IllegalStateException("cannot list " + directory + " in the jar", unreadable);
        }
    }

    public static boolean has(String relative) {
        return Bundled.class.getResource(DIRECTORY + relative) != null;
    }

    /** A file whose name ends in .gz is inflated. */
    public static InputStream open(String relative) throws IOException {
        InputStream in = Objects.requireNonNull(
                Bundled.class.getResourceAsStream(DIRECTORY + relative), "the jar lacks " + relative);
        return relative.endsWith(".gz") ? new GZIPInputStream(in) : in;
    }
}

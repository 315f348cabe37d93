package org.csbench.internal.io;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;

/** The experiments and configs that the jar carries. */
public final class Bundled {
    private static final Path ROOT = locate();

    private Bundled() {}

    /** A path such as {@code configs/styles.yaml}, on the jar's own file system if there is a jar. */
    public static Path path(String relative) {
        return ROOT.resolve(relative);
    }

    private static Path locate() {
        String root = "/org/csbench/bundled";
        URL url =
                Objects.requireNonNull(Bundled.class.getResource(root + "/configs/styles.yaml"), "configs are missing");
        try {
            if (url.openConnection() instanceof JarURLConnection jar) {
                return FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))
                        .getPath(root);
            }
            return Path.of(url.toURI()).resolve("../..").normalize();
        } catch (IOException | URISyntaxException unreadable) {
            throw new IllegalStateException("cannot open " + url, unreadable);
        }
    }
}

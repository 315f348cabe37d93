package org.csbench.internal.harness.experiment;

import java.io.File;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.csbench.Methods;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.io.IoMessages;

/** Identifies the code that makes runs: the classes of csbench, of its libraries, and of methods on the class path. */
public final class CodeVersion {
    public static final Manifest.Code CURRENT = new Manifest.Code(
            Objects.requireNonNullElse(CodeVersion.class.getPackage().getImplementationVersion(), "unpackaged"),
            digest());

    private CodeVersion() {}

    private static String digest() {
        Stream<Class<?>> methods = Methods.standard().all().stream().map(Object::getClass);
        Stream<URL> places = Stream.concat(Stream.of(CodeVersion.class), methods)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation());
        Stream<Path> paths = places.map(url -> FileUtils.toFile(url).toPath()).distinct();
        return Digests.of(paths.map(CodeVersion::digest).sorted().toList());
    }

    /** Digests each class's name and CRC-32, which a jar lists, so that none need be inflated. */
    static String digest(Path origin) {
        Map<String, Long> checksums = new TreeMap<>();
        IoMessages.attempt("cannot read " + origin, () -> {
            if (Files.isDirectory(origin)) {
                for (File file : FileUtils.listFiles(origin.toFile(), new String[] {"class"}, true)) {
                    checksums.put(origin.relativize(file.toPath()).toString(), FileUtils.checksumCRC32(file));
                }
            } else {
                try (ZipFile jar = new ZipFile(origin.toFile())) {
                    jar.stream()
                            .filter(entry -> entry.getName().endsWith(".class"))
                            .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
                }
            }
        });
        return Digests.of(List.of(checksums));
    }
}

package org.csbench.internal.cli.common;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Keeps non-ASCII arguments whole in the C locale, which cron jobs and containers have. There the JVM replaces each such
 * byte with U+FFFD, and refuses such names of files.
 */
public final class Utf8Arguments {
    private static final char LOST = '\uFFFD';

    private Utf8Arguments() {}

    public static String[] recover(String[] args) {
        if (Arrays.stream(args).allMatch(arg -> arg.indexOf(LOST) < 0)) {
            return args;
        }
        String[] process;
        try {
            process = Files.readString(Path.of("/proc/self/cmdline")).split("\0", -1);
        } catch (IOException notLinuxOrNotUtf8) {
            return args;
        }
        int end = process.length - 1;
        if (end < args.length) {
            return args;
        }
        String[] recovered = Arrays.copyOfRange(process, end - args.length, end);
        return Arrays.equals(asciiOf(recovered), asciiOf(args)) ? recovered : args;
    }

    private static Object[] asciiOf(String[] args) {
        return Arrays.stream(args).map(arg -> arg.replaceAll("\\P{ASCII}", "")).toArray();
    }

    /** A URI's escapes reach the file system as bytes, whatever the locale. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException unmappable) {
            String escaped = HexFormat.of()
                    .withPrefix("%")
                    .formatHex(name.getBytes(StandardCharsets.UTF_8))
                    .replace("%2f", "/");
            String start =
                    name.startsWith("/") ? "file://" : Path.of("").toUri().toString();
            return Path.of(URI.create(start + escaped));
        }
    }
}

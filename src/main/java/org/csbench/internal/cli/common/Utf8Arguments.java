package org.csbench.internal.cli.common;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.csbench.internal.core.text.Words;

/**
 * Keeps non-ASCII arguments whole in the C locale, which cron jobs and containers have. There the JVM replaces each such
 * byte with U+FFFD, and refuses such names of files.
 */
public final class Utf8Arguments {
    private static final char LOST = '\uFFFD';

    private Utf8Arguments() {}

    /** An argument that stays garbled is refused, since a filter or a name made of it would silently match nothing. */
    public static String[] recover(String[] args) {
        List<String> garbled =
                Stream.of(args).filter(arg -> arg.indexOf(LOST) >= 0).toList();
        if (garbled.isEmpty()) {
            return args;
        }
        String[] process = commandLine();
        String[] recovered = Arrays.copyOfRange(process, Math.max(0, process.length - args.length), process.length);
        refuseIf(
                !Arrays.equals(asciiOf(recovered), asciiOf(args)),
                "the argument " + Words.quote(garbled.get(0))
                        + " cannot be decoded; write it in UTF-8, and set a locale such as LC_ALL=C.UTF-8");
        return recovered;
    }

    private static String[] commandLine() {
        try {
            return StringUtils.chop(Files.readString(Path.of("/proc/self/cmdline")))
                    .split("\0", -1);
        } catch (IOException notLinuxOrNotUtf8) {
            return new String[0];
        }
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

package org.csbench.internal.core.state;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.csbench.internal.core.text.Words;

/**
 * Lines of text between a line with a format's name and version, and a line with their CRC-32.
 *
 * @param migrations for each version from 1, what turns its lines into those of the next
 */
public record Envelope(String format, List<UnaryOperator<List<String>>> migrations) {
    public int version() {
        return migrations.size() + 1;
    }

    public String seal(List<String> body) {
        String text = format + " " + version() + "\n" + String.join("\n", body) + "\n";
        return text + checksum(text) + "\n";
    }

    /** Gives the lines in the newest version, or throws {@link IllegalArgumentException}. */
    public List<String> open(String saved) {
        List<String> lines = saved.replace("\uFEFF", "").strip().lines().toList();
        if (lines.isEmpty() || !lines.get(0).startsWith(format + " ")) {
            throw foreign();
        }
        String stated = lines.get(0).substring(format.length() + 1);
        if (!stated.matches("[1-9]\\d{0,8}") || Integer.parseInt(stated) > version()) {
            throw new IllegalArgumentException("the state has format version " + Words.quote(stated)
                    + ", but this release reads up to " + version());
        }
        int last = lines.size() - 1;
        if (!lines.get(last).equals(checksum(String.join("\n", lines.subList(0, last)) + "\n"))) {
            throw damaged("its checksum does not match");
        }
        List<String> body = lines.subList(1, last);
        for (int version = Integer.parseInt(stated); version < version(); version++) {
            body = migrations.get(version - 1).apply(body);
        }
        return body;
    }

    public IllegalArgumentException foreign() {
        return new IllegalArgumentException(
                "the state is damaged, or is another kind of file: it does not begin with '" + format + "'");
    }

    public static IllegalArgumentException damaged(String cause) {
        return new IllegalArgumentException("the state is damaged: " + cause);
    }

    private static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return "crc32 " + HexFormat.of().toHexDigits((int) crc.getValue());
    }
}

package org.csbench.internal.analysis;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.csbench.internal.data.Words;

/**
 * The text of a state file: a version line, a line for each input so far, each method's own saved state under its
 * name and indented, and a checksum.
 */
record StateText(List<InputMark> inputs, List<Saved> sequences) {
    static final String FORMAT = "csbench-interval-state ";

    private static final String VERSION = "1";
    private static final String SEQUENCE = "sequence ";
    private static final String INDENT = "  ";

    record Saved(String method, String text) {}

    /** Throws {@link IllegalArgumentException} for anything that {@link #write} did not write. */
    static StateText parse(String text) {
        List<String> lines = text.replace("\uFEFF", "").stripTrailing().lines().toList();
        if (lines.isEmpty() || !lines.get(0).startsWith(FORMAT)) {
            throw notAState();
        }
        String version = lines.get(0).substring(FORMAT.length());
        if (!version.equals(VERSION)) {
            throw new IllegalArgumentException(
                    "the state has format version " + Words.quote(version) + ", but this release reads " + VERSION);
        }
        List<String> body = lines.subList(0, lines.size() - 1);
        if (!lines.get(body.size()).equals(checksum(body))) {
            throw new IllegalArgumentException("the state is damaged: its checksum does not match");
        }
        List<InputMark> inputs = new ArrayList<>();
        List<Saved> sequences = new ArrayList<>();
        int next = 1;
        while (next < body.size()) {
            String line = body.get(next++);
            if (line.startsWith(SEQUENCE)) {
                StringBuilder saved = new StringBuilder();
                while (next < body.size() && body.get(next).startsWith(INDENT)) {
                    saved.append(body.get(next++).substring(INDENT.length())).append('\n');
                }
                sequences.add(new Saved(line.substring(SEQUENCE.length()), saved.toString()));
            } else {
                inputs.add(InputMark.parse(line));
            }
        }
        return new StateText(inputs, sequences);
    }

    static IllegalArgumentException notAState() {
        return new IllegalArgumentException(
                "the state is damaged, or is another kind of file: it does not begin with '" + FORMAT.strip() + "'");
    }

    String write() {
        List<String> lines = new ArrayList<>(List.of(FORMAT + VERSION));
        inputs.forEach(input -> lines.add(input.line()));
        for (Saved saved : sequences) {
            lines.add(SEQUENCE + saved.method());
            saved.text().lines().forEach(line -> lines.add(INDENT + line));
        }
        lines.add(checksum(lines));
        return String.join("\n", lines) + "\n";
    }

    private static String checksum(List<String> lines) {
        CRC32 crc = new CRC32();
        lines.forEach(line -> crc.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
        return "crc32 " + HexFormat.of().toHexDigits((int) crc.getValue());
    }
}

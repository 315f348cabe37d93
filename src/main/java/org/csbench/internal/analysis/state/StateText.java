package org.csbench.internal.analysis.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.csbench.internal.io.Envelope;

/**
 * The text of a state file: a version line, a line for each input so far, each method's own saved state under its
 * name and indented, and a checksum.
 */
record StateText(List<InputMark> inputs, Map<String, String> sequences) {
    static final Envelope ENVELOPE = new Envelope("csbench-interval-state", List.of());

    private static final String SEQUENCE = "sequence ";
    private static final String INDENT = "  ";

    /** Throws {@link IllegalArgumentException} for anything that {@link #write} did not write. */
    static StateText parse(String text) {
        List<InputMark> inputs = new ArrayList<>();
        Map<String, String> sequences = new LinkedHashMap<>();
        String method = "";
        for (String line : ENVELOPE.open(text)) {
            if (line.startsWith(SEQUENCE)) {
                method = line.substring(SEQUENCE.length());
            } else if (line.startsWith(INDENT)) {
                sequences.merge(method, line.substring(INDENT.length()) + "\n", String::concat);
            } else {
                inputs.add(InputMark.parse(line));
            }
        }
        return new StateText(inputs, sequences);
    }

    String write() {
        List<String> lines = new ArrayList<>();
        inputs.forEach(input -> lines.add(input.line()));
        sequences.forEach((method, text) -> {
            lines.add(SEQUENCE + method);
            text.lines().forEach(line -> lines.add(INDENT + line));
        });
        return ENVELOPE.seal(lines);
    }
}

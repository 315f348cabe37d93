package org.csbench.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.io.Envelope;

/**
 * The text of a state file: a version line, a line for each input so far, each method's own saved state under its
 * name and indented, and a checksum.
 */
record StateText(List<InputMark> inputs, List<Saved> sequences) {
    static final Envelope ENVELOPE = new Envelope("csbench-interval-state", List.of());

    private static final String SEQUENCE = "sequence ";
    private static final String INDENT = "  ";

    record Saved(String method, String text) {}

    /** Throws {@link IllegalArgumentException} for anything that {@link #write} did not write. */
    static StateText parse(String text) {
        List<String> body = ENVELOPE.open(text);
        List<InputMark> inputs = new ArrayList<>();
        List<Saved> sequences = new ArrayList<>();
        int next = 0;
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

    String write() {
        List<String> lines = new ArrayList<>();
        inputs.forEach(input -> lines.add(input.line()));
        for (Saved saved : sequences) {
            lines.add(SEQUENCE + saved.method());
            saved.text().lines().forEach(line -> lines.add(INDENT + line));
        }
        return ENVELOPE.seal(lines);
    }
}

package org.csbench.internal.analysis.state;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.csbench.internal.core.state.Envelope;

/**
 * The text of a state file: a version line, the settings, the inputs or the ids so far, the saved state of each
 * sequence under its key and indented, and a checksum.
 *
 * @param ids for each id, a digest of the values that it was counted with, or {@link #UNKNOWN_VALUES}
 */
record StateText(Map<String, String> settings, List<Input> inputs, Long2IntMap ids, Map<String, String> sequences) {
    static final Envelope ENVELOPE = new Envelope(
            "csbench-interval-state", List.of(StateText::toVersion2, StateText::toVersion3, StateText::toVersion4));

    /** Version 2 kept no values, and digested each id as its file spelt it. */
    static final int UNKNOWN_VALUES = 0;

    private static final int UNIT_BYTES = Long.BYTES + Integer.BYTES;
    private static final String UNITS = "units ";
    private static final String SETTING = "setting ";
    private static final String IDS = "ids ";
    private static final String SEQUENCE = "sequence ";
    private static final String INDENT = "  ";
    private static final int IDS_PER_LINE = 384;

    /** An input that was counted without ids. */
    record Input(InputMark mark, RowSample sample) {}

    static StateText empty() {
        return new StateText(
                new LinkedHashMap<>(), new ArrayList<>(), new Long2IntOpenHashMap(), new LinkedHashMap<>());
    }

    /** Version 1 was written by {@code interval} alone, from single values, and had one sequence for each method. */
    private static List<String> toVersion2(List<String> lines) {
        String methods = lines.stream()
                .filter(line -> line.startsWith(SEQUENCE))
                .map(line -> line.substring(SEQUENCE.length()))
                .sorted()
                .collect(Collectors.joining(" and "));
        var added = Stream.of(line("command", "interval"), line("rows", "single values"), line("method", methods));
        return Stream.concat(added, lines.stream()).toList();
    }

    private static List<String> toVersion3(List<String> lines) {
        return lines.stream()
                .map(line -> {
                    if (!line.startsWith(IDS)) {
                        return line;
                    }
                    LongBuffer ids = ByteBuffer.wrap(Base64.getDecoder().decode(line.substring(IDS.length())))
                            .asLongBuffer();
                    return unitsLine(
                            IntStream.range(0, ids.limit()).mapToLong(ids::get).toArray(), id -> UNKNOWN_VALUES);
                })
                .toList();
    }

    /** Version 3 recorded neither its columns nor the arms' shares by period. The next run starts to. */
    private static List<String> toVersion4(List<String> lines) {
        return lines;
    }

    private static String unitsLine(long[] ids, LongToIntFunction values) {
        ByteBuffer bytes = ByteBuffer.allocate(UNIT_BYTES * ids.length);
        LongStream.of(ids).forEach(id -> bytes.putLong(id).putInt(values.applyAsInt(id)));
        return UNITS + Base64.getEncoder().encodeToString(bytes.array());
    }

    /** Throws {@link IllegalArgumentException} for anything that {@link #write} did not write. */
    static StateText parse(String text) {
        StateText state = empty();
        String key = "";
        for (String line : ENVELOPE.open(text)) {
            if (line.startsWith(SEQUENCE)) {
                key = line.substring(SEQUENCE.length());
            } else if (line.startsWith(INDENT)) {
                state.sequences.merge(key, line.substring(INDENT.length()) + "\n", String::concat);
            } else {
                state.readOther(line);
            }
        }
        return state;
    }

    private void readOther(String line) {
        String[] words = line.split(" ", 3);
        if (line.startsWith(SETTING) && words.length == 3) {
            settings.put(words[1], URLDecoder.decode(words[2], StandardCharsets.UTF_8));
        } else if (line.startsWith(UNITS)) {
            for (ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(words[1]));
                    bytes.remaining() >= UNIT_BYTES; ) {
                ids.put(bytes.getLong(), bytes.getInt());
            }
        } else if (line.startsWith(RowSample.PREFIX) && !inputs.isEmpty()) {
            inputs.add(new Input(inputs.remove(inputs.size() - 1).mark(), RowSample.parse(line)));
        } else {
            inputs.add(new Input(InputMark.parse(line), new RowSample(RowSample.SAVED)));
        }
    }

    String write() {
        List<String> lines = new ArrayList<>();
        settings.forEach((key, value) -> lines.add(line(key, value)));
        inputs.forEach(input ->
                lines.addAll(List.of(input.mark().line(), input.sample().line())));
        // In the order of the hash table, they would collide when it is filled again.
        long[] sorted = ids.keySet().toLongArray();
        Arrays.sort(sorted);
        for (int start = 0; start < sorted.length; start += IDS_PER_LINE) {
            lines.add(unitsLine(
                    Arrays.copyOfRange(sorted, start, Math.min(sorted.length, start + IDS_PER_LINE)), ids::get));
        }
        sequences.forEach((key, text) -> {
            lines.add(SEQUENCE + key);
            text.lines().forEach(line -> lines.add(INDENT + line));
        });
        return ENVELOPE.seal(lines);
    }

    private static String line(String key, String value) {
        return SETTING + key + " " + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }
}

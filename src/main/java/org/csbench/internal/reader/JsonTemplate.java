package org.csbench.internal.reader;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON Lines for as long as each differs from the first in its values alone, as a program's output does. It
 * compares the text between the values and does not parse it; {@code ReaderBenchmark} shows the gain. At the first
 * line that is otherwise, it gives the rest back for the full parser, so it never has to explain a fault.
 */
final class JsonTemplate {
    private static final int BUFFER = 1 << 16;
    private static final int OTHERWISE = -1;
    private static final int CUT = -2;
    private static final char[] TRUE = "true".toCharArray();
    private static final char[] FALSE = "false".toCharArray();
    private static final char[] NULL = "null".toCharArray();

    /** The text before each value, from the line feed on, and then the text after the last. */
    private final char[][] between;

    private final Cells.Slot[] slots;
    private final Cells cells;
    private final JsonText text;
    private final char[] buffer = new char[BUFFER];
    private int position;
    private int limit;

    private JsonTemplate(List<char[]> between, List<Cells.Slot> slots, Cells cells, JsonText text) {
        this.between = between.toArray(char[][]::new);
        this.slots = slots.toArray(Cells.Slot[]::new);
        this.cells = cells;
        this.text = text;
    }

    /** The template of a record, with a slot for each of its values, or null if it has a list or several lines. */
    static @Nullable JsonTemplate of(
            String first, JsonParser parser, List<Cells.Slot> slots, Cells cells, JsonText text) throws IOException {
        List<char[]> between = new ArrayList<>();
        int from = (int) parser.currentTokenLocation().getCharOffset();
        int line = parser.currentTokenLocation().getLineNr();
        String feed = "\n";
        while (!parser.getParsingContext().inRoot()) {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_ARRAY || parser.currentTokenLocation().getLineNr() > line) {
                return null;
            }
            if (token.isScalarValue()) {
                int start = (int) parser.currentTokenLocation().getCharOffset();
                between.add((feed + first.substring(from, start)).toCharArray());
                feed = "";
                parser.finishToken();
                from = token == JsonToken.VALUE_STRING
                        ? (int) parser.currentLocation().getCharOffset()
                        : start + parser.getTextLength();
            }
        }
        between.add(first.substring(from, (int) parser.currentLocation().getCharOffset())
                .toCharArray());
        return slots.isEmpty() ? null : new JsonTemplate(between, slots, cells, text);
    }

    /** Fills the cells from the next line. If that does not fit, or there is none, it puts back what it has not used. */
    boolean next() throws IOException {
        int end = match();
        while (end == CUT && fetch()) {
            end = match();
        }
        if (end < 0) {
            text.putBack(CharBuffer.wrap(buffer, position, limit - position));
            return false;
        }
        position = end;
        return true;
    }

    private boolean fetch() throws IOException {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        text.beginRecord();
        int count = limit == BUFFER ? -1 : text.read(buffer, limit, BUFFER - limit);
        limit += Math.max(0, count);
        return count > 0;
    }

    /** This and the methods below give the index after what they have read, or a negative reason why they could not. */
    private int match() {
        cells.clear();
        int at = literal(between[0], position < limit && buffer[position] == '\r' ? position + 1 : position);
        for (int i = 0; i < slots.length && at >= 0; i++) {
            at = at == limit ? CUT : value(slots[i], at);
            at = at < 0 ? at : literal(between[i + 1], at);
        }
        return at;
    }

    private int literal(char[] expected, int start) {
        int length = Math.min(expected.length, limit - start);
        for (int i = 0; i < length; i++) {
            if (buffer[start + i] != expected[i]) {
                return OTHERWISE;
            }
        }
        return length < expected.length ? CUT : start + length;
    }

    private int value(Cells.Slot slot, int start) {
        char first = buffer[start];
        if (first == '"') {
            return string(slot, start + 1);
        }
        if (first == 'n') {
            return literal(NULL, start);
        }
        boolean isNumber = first == '-' || (first >= '0' && first <= '9');
        int end = isNumber ? number(start + 1) : literal(first == 't' ? TRUE : FALSE, start);
        if (end >= 0 && slot.isNeeded()) {
            cells.put(slot, buffer, start, end - start, isNumber);
        }
        return end;
    }

    private int number(int start) {
        for (int end = start; end < limit; end++) {
            char c = buffer[end];
            if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
                return buffer[end - 1] >= '0' && buffer[end - 1] <= '9' ? end : OTHERWISE;
            }
        }
        return CUT;
    }

    private int string(Cells.Slot slot, int start) {
        int end = start;
        while (end < limit && buffer[end] != '"') {
            if (buffer[end] < ' ' || (buffer[end] == '\\' && slot.isNeeded())) {
                return OTHERWISE;
            }
            end += buffer[end] == '\\' ? 2 : 1;
        }
        if (end >= limit) {
            return CUT;
        }
        if (end > start && slot.isNeeded()) {
            cells.put(slot, buffer, start, end - start, false);
        }
        return end + 1;
    }
}

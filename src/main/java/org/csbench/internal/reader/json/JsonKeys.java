package org.csbench.internal.reader.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.select.Selection;
import org.jspecify.annotations.Nullable;

/** Hands over the values of one JSON record. Its keys are its columns, and a nested key is {@code outer.inner}. */
final class JsonKeys {
    private static final int LONGEST_KEY = 1_000;

    private static final Set<String> KINDS = Set.of("type", "kind", "event");

    private final List<String> columns;
    private final Selection selection;
    private final boolean takesLists;
    private final Function<String, BadInputException> fault;
    private final Map<String, Key> known = new HashMap<>();

    /** The keys of the present record that hold values. */
    private final List<String> present = new ArrayList<>();

    /** For each chosen column, the last record that had it. */
    private final long[] foundIn;

    /** The values of the present record's list that have yet to give their rows, and their column. */
    private final Queue<Cell> listed = new ArrayDeque<>();

    private Selection.@Nullable Slot listSlot;

    /** The record's key that says what kind it is, with its value, as in type=Point. */
    @Nullable
    String kind;

    private long record;
    private int texts;

    /** The values of a key are read if its slot needs them, or if they may be labels. */
    private record Key(Selection.Slot slot, boolean isRead) {}

    JsonKeys(Selection selection, boolean takesLists, Function<String, BadInputException> fault) {
        this.takesLists = takesLists;
        this.selection = selection;
        this.fault = fault;
        columns = new ArrayList<>(selection.columns.all());
        foundIn = new long[columns.size()];
    }

    /** Reads the record that starts at the parser's token, or at its first. An array's keys are its positions. Gives false if it is empty. */
    boolean read(JsonParser parser) throws IOException {
        record++;
        present.clear();
        listed.clear();
        listSlot = null;
        kind = null;
        selection.clear();
        // Keys that differ in every record, as in a table of word counts, must not pile up.
        if (known.size() > Limits.COLUMNS) {
            known.clear();
        }
        JsonToken start = parser.hasCurrentToken() ? parser.currentToken() : parser.nextToken();
        if (start == JsonToken.START_ARRAY) {
            for (int position = 1; parser.nextToken() != JsonToken.END_ARRAY; position++) {
                readMember(parser, Integer.toString(position));
            }
        } else {
            readMember(parser, start == JsonToken.START_OBJECT ? "" : "1");
        }
        return !present.isEmpty();
    }

    private void readMember(JsonParser parser, String path) throws IOException {
        refuseIf(path.length() > LONGEST_KEY, "a key is longer than the limit of " + LONGEST_KEY + " characters");
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            readValue(parser, path);
            return;
        }
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            readMember(parser, path.isEmpty() ? name : path + "." + name);
        }
    }

    private void readValue(JsonParser parser, String path) throws IOException {
        refuseIf(present.size() == Limits.COLUMNS, Limits.WIDE_LINE);
        present.add(path);
        Key key = known.get(path);
        key = key == null ? learn(path, parser) : key;
        JsonToken token = parser.currentToken();
        for (int column : key.slot.targets()) {
            boolean mayBeList =
                    takesLists && column < selection.columns.numbers().size() && listSlot == null;
            if (!columns.get(column).isEmpty()
                    && (foundIn[column] == record || (token == JsonToken.START_ARRAY && !mayBeList))) {
                throw fault.apply("the key " + Words.quote(path)
                        + (foundIn[column] == record ? " appears twice" : " holds a list, not one value"));
            }
            foundIn[column] = record;
        }
        if (token == JsonToken.VALUE_STRING && KINDS.contains(path)) {
            kind = path + "=" + Words.shorten(parser.getText());
        }
        if (token == JsonToken.START_ARRAY && key.slot.targets().length > 0 && takesLists && listSlot == null) {
            listSlot = key.slot;
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                if (parser.currentToken().isStructStart() && !columns.get(0).isEmpty()) {
                    throw fault.apply("the key " + Words.quote(path) + " holds a list of more than values");
                }
                listed.add(cellAt(parser.skipChildren(), key));
            }
        } else if (token == JsonToken.START_ARRAY) {
            parser.skipChildren();
        } else if (key.isRead && token != JsonToken.VALUE_NULL && parser.getTextLength() > 0) {
            selection.put(key.slot, cellAt(parser, key));
        }
    }

    private Cell cellAt(JsonParser parser, Key key) throws IOException {
        refuseIf(
                key.slot.targets().length > 0 && parser.getTextLength() > Limits.LINE_LENGTH,
                "a value's length is beyond the limit of " + Limits.LINE_LENGTH + " characters");
        String text = parser.getText();
        return parser.currentToken().isNumeric()
                ? new Cell.Numeric(parser.getDoubleValue(), text)
                : new Cell.Text(text);
    }

    /** Puts the next value of the record's list beside its other cells, if one is left. */
    boolean nextListed() {
        Cell cell = listed.poll();
        if (cell != null && listSlot != null) {
            selection.put(listSlot, cell);
        }
        return cell != null;
    }

    boolean hasListed() {
        return !listed.isEmpty();
    }

    private Key learn(String path, JsonParser parser) throws IOException {
        String folded = Words.fold(path);
        Selection.Slot slot = selection.slot(
                path,
                i -> columns.get(i).isEmpty() || Words.fold(columns.get(i)).equals(folded));
        boolean mayLabel = record == 1
                && parser.currentToken() == JsonToken.VALUE_STRING
                && texts++ < Selection.LABEL_CELLS
                && parser.getTextLength() <= Selection.LONGEST_LABEL;
        Key key = new Key(slot, mayLabel || slot.isNeeded());
        known.put(path, key);
        return key;
    }

    /** Settles a column that was left unnamed on the record's only key, which every later record must then have. */
    void requireOnlyKey() {
        if (columns.get(0).isEmpty()) {
            refuseIf(
                    present.size() > 1,
                    "the object has several keys; choose one with --column: " + Words.list(present));
            columns.set(0, present.get(0));
        }
    }

    /** Whether the object has one value for the first column, and is no pandas Series, whose keys are several numbers. */
    boolean isRecord() {
        boolean isSeries = present.size() > 1 && present.stream().allMatch(key -> key.matches("\\d+"));
        boolean isLone = present.size() == 1 && !selection.chosen[0].text().isEmpty();
        return foundIn[0] == record && !isSeries && (isLone || !columns.get(0).isEmpty());
    }

    private void refuseIf(boolean wrong, String cause) {
        if (wrong) {
            throw fault.apply(cause);
        }
    }

    @Nullable
    String absence(int chosen) {
        String column = columns.get(chosen);
        return foundIn[chosen] == record
                ? null
                : "the key " + Words.quote(column) + " is missing among " + Words.list(present)
                        + Spelling.hint(column, present);
    }
}

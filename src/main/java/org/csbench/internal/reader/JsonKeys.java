package org.csbench.internal.reader;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Spelling;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Puts the values of one JSON record into the cells. Its keys are its columns, and a nested key is {@code outer.inner}. */
final class JsonKeys {
    private static final int LONGEST_KEY = 1_000;

    private final List<String> columns;
    private final Cells cells;
    private final Function<String, BadInputException> fault;
    private final Key root = new Key("", "");

    /** The keys of the present record that hold values. */
    private final List<Key> present = new ArrayList<>();

    /** For each chosen column, the last record that had it. */
    private final long[] foundIn;

    private long record;
    private int known;
    private int texts;

    /** A key that has been met. Records repeat their keys in one order, so each remembers which came next. */
    private static final class Key {
        final String name;
        final String path;
        final Map<String, Key> children = new HashMap<>();

        @Nullable
        Key firstChild;

        @Nullable
        Key next;

        Cells.@Nullable Slot slot;
        int[] chosen = {};

        Key(String name, String path) {
            this.name = name;
            this.path = path;
        }
    }

    JsonKeys(Columns columns, Cells cells, Function<String, BadInputException> fault) {
        this.columns = new ArrayList<>(columns.all());
        this.cells = cells;
        this.fault = fault;
        foundIn = new long[cells.chosen.length];
    }

    /** Reads the record that starts at the parser's token. An array's keys are its positions. Gives false if it is empty. */
    boolean read(JsonParser parser) throws IOException {
        record++;
        present.clear();
        cells.clear();
        if (known > Limits.COLUMNS) {
            forgetUnused(root);
            known = 0;
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            readObject(parser, root);
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            for (int position = 1; parser.nextToken() != JsonToken.END_ARRAY; position++) {
                readMember(parser, child(root, Integer.toString(position)));
            }
        } else {
            readMember(parser, child(root, "1"));
        }
        return !present.isEmpty();
    }

    /** Keys that differ in every record, as in a table of word counts, must not pile up. */
    private static boolean forgetUnused(Key key) {
        key.firstChild = null;
        key.next = null;
        key.children.values().removeIf(JsonKeys::forgetUnused);
        return key.children.isEmpty() && (key.slot == null || key.slot.targets.length == 0);
    }

    private void readObject(JsonParser parser, Key parent) throws IOException {
        Key previous = null;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            Key key = previous == null ? parent.firstChild : previous.next;
            if (key == null || !key.name.equals(name)) {
                key = child(parent, name);
                if (previous == null) {
                    parent.firstChild = key;
                } else {
                    previous.next = key;
                }
            }
            parser.nextToken();
            readMember(parser, key);
            previous = key;
        }
    }

    private Key child(Key parent, String name) {
        return parent.children.computeIfAbsent(name, absent -> {
            String path = parent.path.isEmpty() ? name : parent.path + "." + name;
            if (path.length() > LONGEST_KEY) {
                throw fault.apply("a key is longer than the limit of " + LONGEST_KEY + " characters");
            }
            if (known++ > 2 * Limits.COLUMNS) {
                throw fault.apply(Limits.WIDE_LINE);
            }
            return new Key(name, path);
        });
    }

    private void readMember(JsonParser parser, Key key) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            readObject(parser, key);
            return;
        }
        if (present.size() == Limits.COLUMNS) {
            throw fault.apply(Limits.WIDE_LINE);
        }
        present.add(key);
        Cells.Slot slot = key.slot == null ? assign(key, parser) : key.slot;
        for (int column : key.chosen) {
            if (foundIn[column] == record && !columns.get(column).isEmpty()) {
                throw fault.apply("the key " + Words.quote(key.path) + " appears twice");
            }
            foundIn[column] = record;
        }
        if (token == JsonToken.START_ARRAY) {
            if (key.chosen.length > 0 && !columns.get(key.chosen[0]).isEmpty()) {
                throw fault.apply("the key " + Words.quote(key.path) + " holds a list, not one value");
            }
            parser.skipChildren();
        } else if (slot.isNeeded() && token != JsonToken.VALUE_NULL) {
            int length = parser.getTextLength();
            if (slot.chosen && length > Limits.LINE_LENGTH) {
                throw fault.apply("a value's length is beyond the limit of " + Limits.LINE_LENGTH + " characters");
            }
            if (length > 0) {
                cells.put(slot, parser.getTextCharacters(), parser.getTextOffset(), length, token.isNumeric());
            }
        }
    }

    private Cells.Slot assign(Key key, JsonParser parser) throws IOException {
        String folded = Words.fold(key.path);
        IntPredicate matches =
                i -> columns.get(i).isEmpty() || Words.fold(columns.get(i)).equals(folded);
        key.chosen = IntStream.range(0, columns.size()).filter(matches).toArray();
        Cells.Slot slot = cells.slot(key.path, matches);
        slot.mayLabel = record == 1
                && parser.currentToken() == JsonToken.VALUE_STRING
                && texts++ < Cells.LABEL_CELLS
                && parser.getTextLength() <= Cells.LONGEST_LABEL;
        key.slot = slot;
        return slot;
    }

    /** Settles a column that was left unnamed on the record's only key, which every later record must then have. */
    void requireOnlyKey() {
        if (columns.get(0).isEmpty()) {
            if (present.size() > 1) {
                throw fault.apply("the object has several keys; choose one with --column: " + Words.list(paths()));
            }
            columns.set(0, present.get(0).path);
        }
    }

    /** Whether the present record has a value for the first column. */
    boolean hasValue() {
        return foundIn[0] == record
                && (!columns.get(0).isEmpty() || (present.size() == 1 && cells.chosen[0].length() > 0));
    }

    @Nullable
    String absence(int chosen) {
        String column = columns.get(chosen);
        return foundIn[chosen] == record
                ? null
                : "the key " + Words.quote(column) + " is missing among " + Words.list(paths())
                        + Spelling.hint(column, paths());
    }

    private List<String> paths() {
        return present.stream().map(key -> key.path).toList();
    }

    /** The slot of each value of the present record, in order. */
    List<Cells.Slot> slots() {
        return present.stream().map(key -> Objects.requireNonNull(key.slot)).toList();
    }
}

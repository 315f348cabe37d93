package org.csbench.internal.reader;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Spelling;
import org.csbench.internal.text.Words;

/** The rows of JSON Lines: one object on each line, whose keys are its columns. A nested key is {@code outer.inner}. */
final class JsonRows implements Rows {
    private static final Pattern OBJECT = Pattern.compile("\\s*\\{\\s*(\".*|}\\s*)?", Pattern.DOTALL);
    private static final Pattern ARRAY = Pattern.compile("\\s*\\[\\s*([-{\\[\"\\d].*)?", Pattern.DOTALL);
    private static final int LONGEST_KEY = 1_000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_NESTING)
                    .build())
            .build();

    private final String file;
    private final Reader text;
    private final List<String> columns;
    private final CellText[] cells;
    private final boolean mayLackKeys;
    private final boolean[] found;
    private final List<String> keys = new ArrayList<>();

    /** The key last seen at each place in a line. Lines repeat their keys, and folding one costs more than parsing. */
    private final List<Key> recentKeys = new ArrayList<>();

    private final char[] chunk = new char[8192];
    private final CellText trimmed = new CellText();
    private char[] row = new char[256];
    private int rowLength;
    private int position;
    private int filled;
    private boolean afterReturn;
    private long line;
    private long emptyRows;

    private record Key(String written, String folded) {}

    JsonRows(String file, Reader text, long firstLine, List<String> columns, CellText[] cells, boolean mayLackKeys) {
        this.file = file;
        this.text = text;
        this.columns = new ArrayList<>(columns.stream().map(Words::fold).toList());
        this.cells = cells;
        this.mayLackKeys = mayLackKeys;
        line = firstLine - 1;
        found = new boolean[cells.length];
    }

    static boolean startsWith(String firstLine) {
        return OBJECT.matcher(firstLine).matches() || ARRAY.matcher(firstLine).matches();
    }

    @Override
    public boolean next() throws IOException {
        while (readLine()) {
            keys.clear();
            Arrays.fill(found, false);
            for (CellText cell : cells) {
                cell.clear();
            }
            parseLine();
            if (!keys.isEmpty()) {
                checkKeys();
                return true;
            }
            emptyRows++;
        }
        return false;
    }

    private boolean readLine() throws IOException {
        rowLength = 0;
        line++;
        while (true) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, text.read(chunk));
                if (filled == 0) {
                    return rowLength > 0;
                }
            }
            copyUpToLineEnd();
            if (position < filled) {
                boolean secondOfPair = chunk[position] == '\n' && afterReturn && rowLength == 0;
                afterReturn = chunk[position++] == '\r';
                if (!secondOfPair) {
                    return true;
                }
            }
        }
    }

    private void copyUpToLineEnd() {
        int end = position;
        while (end < filled && chunk[end] != '\n' && chunk[end] != '\r') {
            end++;
        }
        int length = rowLength + end - position;
        if (length > Limits.LINE_LENGTH) {
            throw fault(Limits.LONG_LINE);
        }
        if (length > row.length) {
            row = Arrays.copyOf(row, 2 * length);
        }
        System.arraycopy(chunk, position, row, rowLength, end - position);
        rowLength = length;
        position = end;
    }

    private void parseLine() throws IOException {
        trimmed.set(row, 0, rowLength);
        try (JsonParser parser = JSON.createParser(trimmed.chars(), 0, trimmed.length())) {
            JsonToken first = parser.nextToken();
            if (first == JsonToken.START_OBJECT) {
                readObject(parser, "");
            }
            if (first != null && (first != JsonToken.START_OBJECT || parser.nextToken() != null)) {
                throw fault("JSON Lines has one object on each line; for an array, jq -c '.[]' writes that");
            }
        } catch (JsonProcessingException malformed) {
            throw fault("not a whole JSON object on one line: " + Words.shorten(malformed.getOriginalMessage()));
        }
    }

    private void readObject(JsonParser parser, String prefix) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = prefix.isEmpty() ? parser.currentName() : prefix + parser.currentName();
            if (key.length() > LONGEST_KEY) {
                throw fault("a key is longer than the limit of " + LONGEST_KEY + " characters");
            }
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                readObject(parser, key + ".");
            } else {
                readValue(parser, key);
                parser.skipChildren();
            }
        }
    }

    private void readValue(JsonParser parser, String key) throws IOException {
        if (keys.size() == Limits.COLUMNS) {
            throw fault(Limits.WIDE_LINE);
        }
        String folded = fold(key, keys.size());
        keys.add(key);
        for (int i = 0; i < cells.length; i++) {
            if (columns.get(i).isEmpty() || columns.get(i).equals(folded)) {
                if (found[i] && !columns.get(i).isEmpty()) {
                    throw fault("the key " + Words.quote(key) + " appears twice");
                }
                found[i] = true;
                if (parser.currentToken() != JsonToken.VALUE_NULL) {
                    cells[i].set(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
                }
            }
        }
    }

    private String fold(String key, int place) {
        if (place == recentKeys.size()) {
            recentKeys.add(new Key(key, Words.fold(key)));
        } else if (!recentKeys.get(place).written().equals(key)) {
            recentKeys.set(place, new Key(key, Words.fold(key)));
        }
        return recentKeys.get(place).folded();
    }

    private void checkKeys() {
        for (int i = 0; i < cells.length; i++) {
            String column = columns.get(i);
            if (column.isEmpty()) {
                if (keys.size() > 1) {
                    throw fault("the object has several keys; choose one with --column: " + Words.list(keys));
                }
                columns.set(i, Words.fold(keys.get(0)));
            } else if (!found[i] && !mayLackKeys) {
                throw fault("the key " + Words.quote(column) + " is missing; did you mean "
                        + Words.quote(Spelling.nearest(column, keys)) + "? --skip-missing passes over such rows");
            }
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public long emptyRows() {
        return emptyRows;
    }

    private BadInputException fault(String cause) {
        return BadInputException.at(file, line, cause);
    }
}

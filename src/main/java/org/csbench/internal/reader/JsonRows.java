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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
                    .maxStringLength(Limits.LINE_LENGTH)
                    .build())
            .build();

    private final String file;
    private final JsonParser parser;
    private final long linesAbove;
    private final List<String> columns;
    private final CellText[] cells;
    private final boolean mayLackKeys;
    private final boolean[] found;
    private final List<String> keys = new ArrayList<>();

    /** Lines repeat their keys, and folding one costs more than parsing. */
    private final Map<String, String> folds = new HashMap<>();

    private long line;
    private long emptyRows;

    JsonRows(String file, Reader text, long firstLine, List<String> columns, CellText[] cells, boolean mayLackKeys)
            throws IOException {
        this.file = file;
        parser = JSON.createParser(text);
        linesAbove = firstLine - 1;
        this.columns = new ArrayList<>(columns.stream().map(Words::fold).toList());
        this.cells = cells;
        this.mayLackKeys = mayLackKeys;
        line = linesAbove;
        found = new boolean[cells.length];
    }

    static boolean startsWith(String firstLine) {
        return OBJECT.matcher(firstLine).matches() || ARRAY.matcher(firstLine).matches();
    }

    @Override
    public boolean next() throws IOException {
        try {
            for (JsonToken first = parser.nextToken(); first != null; first = parser.nextToken()) {
                long previous = line;
                line = linesAbove + parser.currentTokenLocation().getLineNr();
                if (first != JsonToken.START_OBJECT || line == previous) {
                    throw fault("JSON Lines has one object on each line; for an array, jq -c '.[]' writes that");
                }
                keys.clear();
                Arrays.fill(found, false);
                Stream.of(cells).forEach(CellText::clear);
                if (folds.size() > Limits.COLUMNS) {
                    folds.clear();
                }
                readObject("");
                emptyRows += line - previous - (keys.isEmpty() ? 0 : 1);
                if (!keys.isEmpty()) {
                    checkKeys();
                    return true;
                }
            }
            return false;
        } catch (JsonProcessingException malformed) {
            line = linesAbove + parser.currentLocation().getLineNr();
            throw fault("not a whole JSON object on one line: " + Words.shorten(malformed.getOriginalMessage()));
        }
    }

    private void readObject(String prefix) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = prefix.isEmpty() ? parser.currentName() : prefix + parser.currentName();
            if (key.length() > LONGEST_KEY) {
                throw fault("a key is longer than the limit of " + LONGEST_KEY + " characters");
            }
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                readObject(key + ".");
            } else {
                readValue(key);
                parser.skipChildren();
            }
        }
    }

    private void readValue(String key) throws IOException {
        if (keys.size() == Limits.COLUMNS) {
            throw fault(Limits.WIDE_LINE);
        }
        String folded = folds.computeIfAbsent(key, Words::fold);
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

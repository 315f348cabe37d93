package org.csbench.internal.reader.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.base.ParserBase;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.select.Selection;
import org.jspecify.annotations.Nullable;

/** The records of JSON Lines or of a JSON array, as they come, or of one object that holds a whole table. */
public final class JsonRows implements RowCursor {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_NESTING)
                    .maxStringLength(Limits.JSON_OBJECT)
                    .build())
            .build();

    private static final int FARTHEST = 1_000;

    private final Selection selection;

    private final JsonText text;
    private final JsonKeys keys;
    private final ParserBase parser;
    private final long linesAbove;
    private Shape shape = Shape.UNKNOWN;

    /** The records that are held in memory: those of a whole table, or else the first of JSON Lines. */
    private Iterator<JsonParser> held = Collections.emptyIterator();

    private long line;
    private long lastLine;
    private boolean lookedAhead;
    private long record;

    private enum Shape {
        UNKNOWN,
        LINES,
        ARRAY,
        TABLE
    }

    public JsonRows(Reader source, long firstLine, Selection selection) throws IOException {

        this.selection = selection;
        text = new JsonText(source);
        parser = (ParserBase) JSON.createParser(text);
        linesAbove = firstLine - 1;
        line = firstLine;
        keys = new JsonKeys(selection, true, this::fault);
    }

    @Override
    public boolean next() throws IOException {
        selection.startsList = false;
        if (keys.nextListed()) {
            return true;
        }
        try {
            if (shape == Shape.UNKNOWN) {
                start();
            }
            for (JsonParser at = nextRecord(); at != null; at = nextRecord()) {
                record++;
                boolean filled = keys.read(at);
                if (shape == Shape.LINES && record > 1) {
                    lastLine = linesAbove + parser.getTokenLineNr();
                }
                if (filled) {
                    keys.requireOnlyKey();
                    selection.startsList = keys.nextListed() && keys.hasListed();
                    return true;
                }
                selection.emptyRows++;
            }
            return false;
        } catch (JsonProcessingException malformed) {
            long ends = linesAbove + parser.currentLocation().getLineNr();
            line = shape == Shape.LINES && line > lastLine ? line : ends;
            record = 0;
            String cause = malformed.getOriginalMessage();
            throw fault("not valid JSON: "
                    + Words.shorten(cause.replaceFirst("(?s) \\((start marker|for |consider|\\d+, from).*", "")));
        } catch (OutOfMemoryError full) {
            held = Collections.emptyIterator();
            text.takeStart();
            throw new IOException("a JSON object does not fit in memory; give Java more, as in java -Xmx4g", full);
        }
    }

    /** An object is the first of JSON Lines if it has the chosen column, or another follows. Otherwise it may be a table. */
    private void start() throws IOException {
        if (parser.nextToken() == JsonToken.START_ARRAY) {
            shape = Shape.ARRAY;
            text.takeStart();
            return;
        }
        parser.skipChildren();
        String first = text.takeStart();
        shape = Shape.LINES;
        held = List.of(JSON.createParser(first)).iterator();
        lastLine = linesAbove + parser.getTokenLineNr();
        if (!isRecord(first)) {
            lookedAhead = true;
            Stream<JsonNode> table =
                    parser.nextToken() == null ? new JsonTable(JSON.createParser(first), selection).records() : null;
            if (table != null) {
                shape = Shape.TABLE;
                held = table.map(JsonNode::traverse).iterator();
            }
        }
    }

    private boolean isRecord(String first) throws IOException {
        try {
            JsonKeys trial = new JsonKeys(
                    new Selection(selection.file, selection.options, selection.columns), false, this::fault);
            return trial.read(JSON.createParser(first)) && trial.isRecord();
        } catch (BadInputException noRecord) {
            // If it is no table either, reading it again gives this fault.
            return false;
        }
    }

    private @Nullable JsonParser nextRecord() throws IOException {
        if (held.hasNext() || shape == Shape.TABLE) {
            return held.hasNext() ? held.next() : null;
        }
        text.beginRecord();
        JsonToken token = shape == Shape.LINES && lookedAhead ? parser.currentToken() : parser.nextToken();
        lookedAhead = false;
        if (token == null) {
            return null;
        }
        line = linesAbove + parser.getTokenLineNr();
        if (shape == Shape.ARRAY) {
            if (token == JsonToken.END_ARRAY && parser.nextToken() != null) {
                record = 0;
                throw fault("more follows the JSON array; give one array, or one object on each line");
            }
            return token == JsonToken.END_ARRAY ? null : parser;
        }
        if (token != JsonToken.START_OBJECT || line == lastLine) {
            throw fault("JSON Lines has one object on each line");
        }
        selection.emptyRows += line - lastLine - 1;
        return parser;
    }

    @Override
    public String place() {
        return shape == Shape.LINES || record == 0
                ? "line " + line
                : (shape == Shape.TABLE ? "" : "line " + line + ", ") + "record " + record;
    }

    @Override
    public @Nullable String absence(int chosen) {
        return keys.absence(chosen);
    }

    /** It reads on to a record that has the key, and so is for a last message alone. */
    @Override
    public @Nullable String filterFor(int chosen) {
        String lacking = keys.absence(chosen) == null ? null : keys.kind;
        try {
            for (int ahead = 0; lacking != null && ahead < FARTHEST && next(); ahead++) {
                if (keys.absence(chosen) == null) {
                    return lacking.equals(keys.kind) ? null : keys.kind;
                }
            }
            return null;
        } catch (IOException | BadInputException laterFault) {
            return null;
        }
    }

    private BadInputException fault(String cause) {
        return new BadInputException(selection.file + ", " + place() + ": " + cause);
    }
}

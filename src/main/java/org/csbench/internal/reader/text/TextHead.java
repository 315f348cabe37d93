package org.csbench.internal.reader.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.layout.Head;
import org.csbench.internal.reader.layout.Split;

/** The first lines of a text, read only as they are asked for and kept, so that the table's reader can go back. */
public final class TextHead implements Head {
    /** In order of preference: a comma in a line that has one of the others is most often part of a cell. */
    private static final String SEPARATORS = "\t;|,";

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String name;
    private final Reader source;
    private final StringBuilder text = new StringBuilder();
    private final char[] chunk = new char[8192];
    private final List<Line> lines = new ArrayList<>();
    private int position;
    private long lineNumber = 1;

    /** A line, with any further lines that a quoted cell of it spans, and its offset in the text. */
    private record Line(int start, List<Split> splits) {}

    public TextHead(String name, Reader source) {
        this.name = name;
        this.source = source;
    }

    @Override
    public List<Split> splits(int index) throws IOException {
        while (lines.size() <= index && has(position)) {
            readLine();
        }
        return index < lines.size() ? lines.get(index).splits() : List.of();
    }

    /** The offset at which JSON starts, below any comments, or −1 if the text is not JSON. */
    public int jsonStart() throws IOException {
        int start = afterSpace(0);
        while (has(start)
                && "#/`".indexOf(text.charAt(start)) >= 0
                && threeFrom(start).matches("(?s)#.*|//.?|```")) {
            while (has(start) && text.charAt(start) != '\n' && text.charAt(start) != '\r') {
                start++;
            }
            start = afterSpace(start);
        }
        if (!has(start) || "{[".indexOf(text.charAt(start)) < 0) {
            return -1;
        }
        int second = afterSpace(start + 1);
        String follows = text.charAt(start) == '{' ? "[\"}].*" : "[-{\\[\\]\"\\d].*|tru|fal|nul";
        return !has(second) || threeFrom(second).matches("(?s)" + follows) ? start : -1;
    }

    /** Whether the text opens as XML or HTML does. */
    public boolean isMarkup() throws IOException {
        int start = afterSpace(0);
        return has(start) && text.charAt(start) == '<' && threeFrom(start).matches("<[?!].");
    }

    private String threeFrom(int start) throws IOException {
        return has(start + 1) && has(start + 2) ? text.substring(start, start + 3) : text.substring(start);
    }

    public long lineAt(int offset) {
        return (text.substring(0, offset) + ".").lines().count();
    }

    private int afterSpace(int from) throws IOException {
        int index = from;
        while (has(index) && Cell.isSpace(text.charAt(index))) {
            index++;
        }
        return index;
    }

    private void readLine() throws IOException {
        if (position > 0 && text.charAt(position - 1) == '\r' && text.charAt(position) == '\n') {
            position++;
        }
        int start = position == 0 && text.charAt(0) == BYTE_ORDER_MARK ? 1 : position;
        long number = lineNumber;
        boolean quoted = false;
        boolean mayOpen = true;
        boolean blank = true;
        for (; has(position); position++) {
            char c = text.charAt(position);
            if (c == '\r' || (c == '\n' && (position == start || text.charAt(position - 1) != '\r'))) {
                lineNumber++;
                if (!quoted) {
                    break;
                }
            } else if (c == '"' && (quoted || mayOpen)) {
                quoted = !quoted;
                mayOpen = true;
            } else {
                boolean between = Cell.isSpace(c) || SEPARATORS.indexOf(c) >= 0;
                blank &= between && !(quoted && c > ' ');
                // A quote after other text opens no cell.
                mayOpen = between && (mayOpen || c != ' ');
            }
            refuseIf(c == 0, number, "this is not a text file; save the table as CSV, or name its --encoding");
            refuseIf(position - start >= Limits.LINE_LENGTH, number, Limits.LONG_LINE);
        }
        if (!blank) {
            lines.add(new Line(start, splitsOf(number, text.substring(start, position))));
        }
        position++;
    }

    private List<Split> splitsOf(long number, String line) {
        List<Split> splits = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            List<String> cells = line.indexOf(separator) < 0 ? List.of() : cellsOf(number, line, separator);
            if (cells.size() > 1) {
                splits.add(new Split(number, line, separator, cells));
            }
        }
        splits.add(new Split(number, line, Split.NONE, cellsOf(number, line, Split.NONE)));
        return splits;
    }

    private List<String> cellsOf(long number, String line, char separator) {
        try {
            CsvReader<CsvRecord> csv = CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(separator != '\t')
                    .build(CsvRecordHandler.builder().maxFields(Limits.COLUMNS).build(), line);
            // A long head may hold millions of short cells, and those are mostly alike.
            List<String> cells = csv.iterator().next().getFields();
            return cells.stream().map(Cell::trim).map(String::intern).toList();
        } catch (CsvParseException malformed) {
            refuseIf(StringUtils.countMatches(line, separator) >= Limits.COLUMNS, number, Limits.WIDE_LINE);
            return List.of(line.strip());
        }
    }

    private void refuseIf(boolean wrong, long line, String cause) {
        if (wrong) {
            throw BadInputException.at(name, line, cause);
        }
    }

    private boolean has(int index) throws IOException {
        refuseIf(
                index > Limits.HEAD_LENGTH,
                lineNumber,
                "no data within the limit of " + Limits.HEAD_LENGTH + " characters");
        if (index == text.length()) {
            text.append(chunk, 0, Math.max(0, source.read(chunk)));
        }
        return index < text.length();
    }

    Reader fromLine(int index) {
        return from(lines.get(index).start());
    }

    /** All the text from an offset on. The head is of no further use. */
    public Reader from(int start) {
        return new FilterReader(source) {
            private int next = start;

            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                if (next == text.length()) {
                    return source.read(target, offset, length);
                }
                int count = Math.min(length, text.length() - next);
                text.getChars(next, next + count, target, offset);
                next += count;
                return count;
            }
        };
    }
}

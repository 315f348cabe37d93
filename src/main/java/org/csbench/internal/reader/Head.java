package org.csbench.internal.reader;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** The first lines of a text, read only as they are asked for and kept, so that the table's reader can go back. */
final class Head {
    private final String name;
    private final Reader source;
    private final StringBuilder text = new StringBuilder();
    private final char[] chunk = new char[8192];
    private final List<Line> lines = new ArrayList<>();
    private int position;
    private long lineNumber = 1;

    /**
     * A line that is not blank, with any further lines that a quoted cell of it spans.
     *
     * @param start its offset in the text
     */
    record Line(long number, int start, String text) {}

    Head(String name, Reader source) {
        this.name = name;
        this.source = source;
    }

    /** The line that has {@code index} others with text before it, unless the text or the search has ended. */
    @Nullable
    Line line(int index) throws IOException {
        while (lines.size() <= index && lines.size() <= Limits.TITLE_LINES + 1 && has(position)) {
            readLine();
        }
        return index < lines.size() ? lines.get(index) : null;
    }

    private void readLine() throws IOException {
        if (position > 0 && text.charAt(position - 1) == '\r' && text.charAt(position) == '\n') {
            position++;
        }
        int start = position;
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
                boolean between = CellText.isSpace(c) || Splitter.SEPARATORS.indexOf(c) >= 0;
                blank &= between && !(quoted && c > ' ');
                // A quote inside a JSON string, or after other text, opens no cell.
                mayOpen = between && (mayOpen || c != ' ') && text.charAt(start) != '{';
            }
            refuseExcess(c, number, position - start);
        }
        if (!blank) {
            lines.add(new Line(number, start, text.substring(start, position)));
        }
        position++;
    }

    private void refuseExcess(char c, long number, int length) {
        if (c == 0) {
            throw BadInputException.at(name, number, "this is not a text file; save the table as CSV");
        }
        if (length >= Limits.LINE_LENGTH) {
            throw BadInputException.at(name, number, Limits.LONG_LINE);
        }
    }

    private boolean has(int index) throws IOException {
        if (index > Limits.HEAD_LENGTH) {
            throw BadInputException.at(
                    name, lineNumber, "no data within the limit of " + Limits.HEAD_LENGTH + " characters");
        }
        if (index == text.length()) {
            text.append(chunk, 0, Math.max(0, source.read(chunk)));
        }
        return index < text.length();
    }

    /** All the text from an offset on. The head is of no further use. */
    Reader from(int start) {
        return new Reader() {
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

            @Override
            public void close() throws IOException {
                source.close();
            }
        };
    }
}

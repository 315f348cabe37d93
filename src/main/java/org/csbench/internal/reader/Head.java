package org.csbench.internal.reader;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** The first lines of a text, read only as they are asked for and kept, so that the table's reader can go back. */
final class Head {
    private static final Pattern COMMENT = Pattern.compile("#|//|```");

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
        return index > Limits.TITLE_LINES + 1 ? null : beyondLimit(index);
    }

    /** The same however far down, for telling the user that the table starts too late. */
    @Nullable
    Line beyondLimit(int index) throws IOException {
        while (lines.size() <= index && has(position)) {
            readLine();
        }
        return index < lines.size() ? lines.get(index) : null;
    }

    /** Where JSON starts, below any comments, or null if the text is not JSON. The first line may be of any length. */
    @Nullable
    Line jsonStart() throws IOException {
        int start = afterSpace(0);
        while (has(start)
                && "#/`".indexOf(text.charAt(start)) >= 0
                && has(start + 2)
                && COMMENT.matcher(text).region(start, start + 3).lookingAt()) {
            while (has(start) && text.charAt(start) != '\n' && text.charAt(start) != '\r') {
                start++;
            }
            start = afterSpace(start);
        }
        if (!has(start) || "{[".indexOf(text.charAt(start)) < 0) {
            return null;
        }
        int second = afterSpace(start + 1);
        String follows = text.charAt(start) == '{' ? "[\"}].*" : "[-{\\[\\]\"\\d].*|tru|fal|nul";
        if (has(second)
                && !(has(second + 1) && has(second + 2) ? text.substring(second, second + 3) : text.substring(second))
                        .matches("(?s)" + follows)) {
            return null;
        }
        return new Line((text.substring(0, start) + "{").lines().count(), start, "");
    }

    private int afterSpace(int from) throws IOException {
        int index = from;
        while (has(index) && CellText.isSpace(text.charAt(index))) {
            index++;
        }
        return index;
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
                // A quote after other text opens no cell.
                mayOpen = between && (mayOpen || c != ' ');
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

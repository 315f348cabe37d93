package org.csbench.internal.reader.layout;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.ReadOptions.Decimal;
import org.csbench.internal.reader.layout.NumberedHeader.Verdict;
import org.csbench.internal.reader.select.NumberReader;
import org.csbench.internal.reader.select.Selection;

/**
 * Finds the header and separator of a table. It looks no further than the first row of data, or the second
 * where the first is in doubt, so a file and a slow pipe are read alike.
 */
public final class LayoutFinder {
    /** How far down a table is sought, once it is known not to be within the limit. */
    private static final int FARTHEST = 10_000;

    private static final Pattern ONE_WORD = Pattern.compile("[\\p{L}\\p{N}_.-]+");
    private static final Pattern SPOILT_NUMBER =
            Pattern.compile("(?i)[-+~<>=$€£]*[.,]?\\d\\S*|[-+]?inf(inity)?|#[A-Z/0]+[!?]");

    private final String file;
    private final Head head;
    private final ReadOptions options;
    private final List<String> columns;
    private final List<String> names;
    private final boolean mayBeList;

    public LayoutFinder(Head head, Selection selection) {
        this.head = head;
        file = selection.file;
        mayBeList = selection.mayBeList;
        options = selection.options;
        columns = selection.columns.all();
        names = columns.stream()
                .filter(column -> !column.isEmpty() && !Layout.isPosition(column))
                .map(Words::fold)
                .toList();
    }

    public Layout find() throws IOException {
        if (!has(0)) {
            throw BadInputException.at(file, 1, "the file is empty");
        }
        if (options.header > 0) {
            return atStatedLine();
        }
        if (options.header != ReadOptions.NO_HEADER && !names.isEmpty()) {
            for (int index = 0; has(index); index++) {
                Optional<Split> header = namingColumns(index);
                if (header.isPresent() && !isTitleOfSameName(header.get(), index)) {
                    return new Layout(file, header.get(), true, index);
                }
            }
            refuseLateStart(true);
        }
        return aboveFirstValue();
    }

    /** A table below too long a title would otherwise be reported as a missing column, or as text among the data. */
    private void refuseLateStart(boolean named) throws IOException {
        for (int index = Limits.TITLE_LINES + 2; index < FARTHEST && hasLine(index); index++) {
            if (named ? namingColumns(index).isPresent() : likeliest(index).hasValue()) {
                String limit = Limits.TITLE_LINES + " lines of text above it";
                throw fault(likeliest(index), "the table starts too far down: the limit is " + limit);
            }
        }
    }

    private boolean hasLine(int index) throws IOException {
        try {
            return !head.splits(index).isEmpty();
        } catch (BadInputException furtherFault) {
            // The fault that began the search comes first in the file.
            return false;
        }
    }

    private Layout atStatedLine() throws IOException {
        for (int index = 0; has(index); index++) {
            if (likeliest(index).line() == options.header) {
                return new Layout(file, namingColumns(index).orElse(likeliest(index)), true, index);
            }
        }
        String cause = "--header must name one of the first " + Limits.TITLE_LINES + " lines that have text";
        throw BadInputException.at(file, options.header, cause);
    }

    private Optional<Split> namingColumns(int index) throws IOException {

        return head.splits(index).stream()
                .filter(split -> !names.isEmpty() && holdsNames(split))
                .max(Comparator.comparingInt(split -> split.cells().size()));
    }

    private boolean holdsNames(Split split) {
        List<String> cells = split.cells().stream().distinct().map(Words::fold).toList();
        return cells.containsAll(names)
                || (mayBeList && cells.containsAll(List.of(names.get(0).split(" ?, ?", -1))));
    }

    private boolean isTitleOfSameName(Split header, int index) throws IOException {
        return header.filled().size() == 1
                && has(index + 1)
                && namingColumns(index + 1).filter(next -> !next.hasValue()).isPresent();
    }

    private Layout aboveFirstValue() throws IOException {
        int index = 0;
        while (has(index) && !isData(index)) {
            index++;
        }
        if (!has(index)) {
            refuseLateStart(false);
            // With no value in sight, the first line as header gives the most useful complaint.
            return new Layout(file, likeliest(0), options.header != ReadOptions.NO_HEADER, 0);
        }
        Split data = likeliest(index);
        if (options.header == ReadOptions.NO_HEADER) {
            // Text in the first row is a fault to report, so only what is plainly a title is passed over.
            return index == 0 || isTitle(index - 1)
                    ? new Layout(file, data, false, index)
                    : new Layout(file, likeliest(0), false, 0);
        }
        if (index == 0) {
            return startingAt(data, 0);
        }
        Split header = headerAbove(data, index - 1);
        if (header.cells().size() == 1 && data.filled().size() > 1 && !isOneNumber(data)) {
            return startingAt(data, index);
        }
        if (header.filled().size() == 1 && data.filled().size() > 1 && judge(data, index) == Verdict.HEADER) {
            return new Layout(file, data, true, index);
        }
        if (header.filled().size() == 1 && options.header == ReadOptions.FIND_HEADER) {
            refuseDoubtfulHeader(header, index - 1);
        }
        if (options.header == ReadOptions.HAS_HEADER && index > 1 && !isTitle(index - 2)) {
            return new Layout(file, likeliest(index - 2), true, index - 2);
        }
        return new Layout(file, header, true, index - 1);
    }

    /** The table's first line holds a value, but may be a header all the same. */
    private Layout startingAt(Split first, int index) throws IOException {
        if (options.header == ReadOptions.HAS_HEADER || namesByNumber(first)) {
            return new Layout(file, first, true, index);
        }
        Verdict verdict = judge(first, index);
        if (verdict == Verdict.DOUBTFUL) {
            String text = Words.quote(first.text().strip().replace('\t', ' '));
            throw fault(first, text + " may be a header or data; give --header or --no-header");
        }
        return new Layout(file, first, verdict == Verdict.HEADER, index);
    }

    private Verdict judge(Split first, int index) throws IOException {
        NumberedHeader header = new NumberedHeader(first.cells());
        return header.isPossible() && has(index + 1)
                ? header.above(
                        by(index + 1, first.separator()).cells(),
                        column -> columns.contains(Integer.toString(column + 1)))
                : Verdict.DATA;
    }

    private boolean isOneNumber(Split line) {
        return columns.size() == 1 && !Layout.isPosition(columns.get(0)) && NumberReader.looksLikeValue(line.text());
    }

    /** A column such as "2024" is a name if the table is too narrow for it to be a position. */
    private boolean namesByNumber(Split split) {
        return columns.stream()
                .anyMatch(column -> Layout.isPosition(column)
                        && Integer.parseInt(column) > split.cells().size()
                        && split.cells().contains(column));
    }

    private Split headerAbove(Split data, int index) throws IOException {
        Split alike = by(index, data.separator());
        return alike.cells().size() > 1 || data.separator() == Split.NONE ? alike : likeliest(index);
    }

    /** In a lone column, a spoilt first value looks just like a header, and taking it for one would lose it. */
    private void refuseDoubtfulHeader(Split header, int index) throws IOException {
        String text = header.filled().get(0);
        if (SPOILT_NUMBER.matcher(text).matches() || (index > 0 && !isTitle(index - 1))) {
            throw fault(
                    header,
                    Words.quote(text) + " is not a number; if it is the header, give --header " + header.line());
        }
    }

    /** A title has several words, or an empty line below it. */
    private boolean isTitle(int index) throws IOException {
        List<String> cells = likeliest(index).filled();
        return likeliest(index + 1).line() > likeliest(index).line() + 1
                || (cells.size() == 1 && !ONE_WORD.matcher(cells.get(0)).matches())
                || likeliest(index).text().startsWith("sep=")
                || cells.size() > likeliest(index + 1).cells().size();
    }

    private boolean isData(int index) throws IOException {
        Split split = likeliest(index);
        if (split.hasValue()
                || split.filled().isEmpty()
                || split.filled().stream().anyMatch(cell -> new Cell.Text(cell).isMissing())) {
            return true;
        }
        // A word such as "t" or "pass" is a value, and not a name, if another stands below it.
        for (int column = 0; column < split.cells().size(); column++) {
            if (NumberReader.mayBeValue(split.cells().get(column), options)) {
                if (!has(index + 1)) {
                    return index > 0;
                }
                List<String> below = by(index + 1, split.separator()).cells();
                if (column < below.size() && NumberReader.mayBeValue(below.get(column), options)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Split likeliest(int index) throws IOException {
        List<Split> splits = head.splits(index);
        boolean oneNumber = options.decimal == Decimal.COMMA
                && NumberReader.looksLikeValue(splits.get(0).text());
        return splits.get(oneNumber && splits.get(0).separator() == ',' ? splits.size() - 1 : 0);
    }

    private BadInputException fault(Split at, String cause) {
        return BadInputException.at(file, at.line(), cause);
    }

    private Split by(int index, char separator) throws IOException {
        List<Split> splits = head.splits(index);
        return splits.stream()
                .filter(split -> split.separator() == separator)
                .findFirst()
                .orElse(splits.get(splits.size() - 1));
    }

    /** Whether there is such a line, within the limit of the search. */
    private boolean has(int index) throws IOException {
        return index <= Limits.TITLE_LINES + 1 && !head.splits(index).isEmpty();
    }
}

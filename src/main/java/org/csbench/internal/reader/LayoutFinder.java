package org.csbench.internal.reader;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.csbench.internal.reader.Head.Line;
import org.csbench.internal.reader.ReadOptions.Decimal;
import org.csbench.internal.reader.Splitter.Split;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header and separator of a delimited file. It looks no further than the first row of data, so a file and a
 * slow pipe are read alike.
 */
final class LayoutFinder {
    private static final Pattern ONE_WORD = Pattern.compile("[\\p{L}\\p{N}_.-]+");
    private static final Pattern SPOILT_NUMBER =
            Pattern.compile("(?i)[-+~<>=$€£]*[.,]?\\d\\S*|[-+]?inf(inity)?|#[A-Z/0]+[!?]");
    private static final Pattern PADDED_QUOTE = Pattern.compile("(^|[,;|]) +\"|\" +([,;|]|$)");

    private final String file;
    private final Head head;
    private final ReadOptions options;
    private final List<String> columns;

    LayoutFinder(String file, Head head, ReadOptions options, List<String> columns) {
        this.file = file;
        this.head = head;
        this.options = options;
        this.columns = columns;
    }

    Layout find() throws IOException {
        if (options.header() > 0) {
            return atStatedLine();
        }
        if (options.header() != ReadOptions.NO_HEADER && columns.stream().anyMatch(LayoutFinder::isName)) {
            for (int index = 0; head.line(index) != null; index++) {
                Optional<Split> header = namingColumns(index);
                if (header.isPresent() && !isTitleOfSameName(header.get(), index)) {
                    return layout(header.get(), true, index);
                }
            }
        }
        return aboveFirstValue();
    }

    private static boolean isName(String column) {
        return !column.isEmpty() && !Layout.isPosition(column);
    }

    private Layout atStatedLine() throws IOException {
        for (int index = 0; head.line(index) != null; index++) {
            if (line(index).number() == options.header()) {
                return layout(namingColumns(index).orElse(likeliest(index)), true, index);
            }
        }
        throw BadInputException.at(
                file,
                options.header(),
                "--header must name one of the first " + Limits.TITLE_LINES + " lines that have text");
    }

    private Optional<Split> namingColumns(int index) throws IOException {
        List<String> names =
                columns.stream().filter(LayoutFinder::isName).map(Words::fold).toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Splitter.all(file, line(index)).stream()
                .filter(split ->
                        split.cells().stream().map(Words::fold).toList().containsAll(names))
                .max(Comparator.comparingInt(split -> split.cells().size()));
    }

    private boolean isTitleOfSameName(Split header, int index) throws IOException {
        return header.filled().size() == 1
                && head.line(index + 1) != null
                && namingColumns(index + 1).filter(next -> !next.hasValue()).isPresent();
    }

    private Layout aboveFirstValue() throws IOException {
        int index = 0;
        while (head.line(index) != null && !isData(likeliest(index))) {
            index++;
        }
        if (head.line(index) == null) {
            // With no value in sight, the first line as header gives the most useful complaint.
            return layout(likeliest(0), options.header() != ReadOptions.NO_HEADER, 0);
        }
        Split data = likeliest(index);
        if (options.header() == ReadOptions.NO_HEADER) {
            // Text in the first row is a fault to report, so only what is plainly a title is passed over.
            return index == 0 || isTitle(index - 1) ? layout(data, false, index) : layout(likeliest(0), false, 0);
        }
        if (index == 0) {
            return layout(data, options.header() == ReadOptions.HAS_HEADER || namesByNumber(data), 0);
        }
        Split header = headerAbove(data, index - 1);
        if (header.cells().size() == 1 && data.filled().size() > 1 && !isOneNumber(data.line())) {
            return layout(data, options.header() == ReadOptions.HAS_HEADER || namesByNumber(data), index);
        }
        if (header.filled().size() == 1 && options.header() == ReadOptions.FIND_HEADER) {
            refuseDoubtfulHeader(header, index - 1);
        }
        if (options.header() == ReadOptions.HAS_HEADER && index > 1 && !isTitle(index - 2)) {
            return layout(likeliest(index - 2), true, index - 2);
        }
        return layout(header, true, index - 1);
    }

    private boolean isOneNumber(Line line) {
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
        Split alike = Splitter.by(file, line(index), data.separator());
        return alike.cells().size() > 1 || data.separator() == Splitter.NONE ? alike : likeliest(index);
    }

    /** In a lone column, a spoilt first value looks just like a header, and taking it for one would lose it. */
    private void refuseDoubtfulHeader(Split header, int index) throws IOException {
        String text = header.filled().get(0);
        if (SPOILT_NUMBER.matcher(text).matches() || (index > 0 && !isTitle(index - 1))) {
            long number = header.line().number();
            throw BadInputException.at(
                    file, number, Words.quote(text) + " is not a number; if it is the header, give --header " + number);
        }
    }

    /** A title has several words, or an empty line below it. */
    private boolean isTitle(int index) throws IOException {
        List<String> cells = likeliest(index).filled();
        return line(index + 1).number() > line(index).number() + 1
                || (cells.size() == 1 && !ONE_WORD.matcher(cells.get(0)).matches())
                || line(index).text().startsWith("sep=")
                || cells.size() > likeliest(index + 1).cells().size();
    }

    private static boolean isData(Split split) {
        return split.hasValue()
                || split.filled().isEmpty()
                || split.filled().stream().anyMatch(cell -> CellText.of(cell).isMissing());
    }

    private Split likeliest(int index) throws IOException {
        List<Split> splits = Splitter.all(file, line(index));
        boolean oneNumber = options.decimal() == Decimal.COMMA
                && NumberReader.looksLikeValue(line(index).text());
        return splits.get(oneNumber && splits.get(0).separator() == ',' ? splits.size() - 1 : 0);
    }

    private Layout layout(Split first, boolean hasHeader, int index) throws IOException {
        boolean padded =
                first.separator() != '\t' && (isPadded(first.line()) || (hasHeader && isPadded(head.line(index + 1))));
        return new Layout(file, first, hasHeader, index, padded);
    }

    private static boolean isPadded(@Nullable Line line) {
        return line != null
                && (PADDED_QUOTE.matcher(line.text()).find() || line.text().contains(", "));
    }

    private Line line(int index) throws IOException {
        return Objects.requireNonNull(head.line(index));
    }
}

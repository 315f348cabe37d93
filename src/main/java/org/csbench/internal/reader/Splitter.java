package org.csbench.internal.reader;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.text.BadInputException;

/** Splits a line of the head in each way that its file might be meant. */
final class Splitter {
    /** In order of preference: a comma in a line that has one of the others is most often part of a cell. */
    static final String SEPARATORS = "\t;|,";
    /** The separator of a file with one column. No text holds it. */
    static final char NONE = '\u001F';

    private Splitter() {}

    /** The cells of a line, trimmed. */
    record Split(Head.Line line, char separator, List<String> cells) {
        List<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }

        boolean hasValue() {
            return cells.stream().anyMatch(NumberReader::looksLikeValue);
        }
    }

    /** Each split into several cells, the likeliest first, and then the line as one cell. */
    static List<Split> all(String file, Head.Line line) throws IOException {
        List<Split> splits = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            if (line.text().indexOf(separator) >= 0) {
                Split split = by(file, line, separator);
                if (split.cells().size() > 1) {
                    splits.add(split);
                }
            }
        }
        splits.add(by(file, line, NONE));
        return splits;
    }

    static Split by(String file, Head.Line line, char separator) throws IOException {
        CsvRecordHandler handler =
                CsvRecordHandler.builder().maxFields(Limits.COLUMNS).build();
        try (var reader = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .build(handler, line.text())) {
            List<String> cells = reader.stream().findFirst().orElseThrow().getFields();
            return new Split(
                    line,
                    separator,
                    cells.stream().map(cell -> CellText.of(cell).text()).toList());
        } catch (CsvParseException malformed) {
            if (line.text().chars().filter(c -> c == separator).count() >= Limits.COLUMNS) {
                throw BadInputException.at(file, line.number(), Limits.WIDE_LINE);
            }
            return new Split(line, separator, List.of(line.text().strip()));
        }
    }
}

package org.csbench.internal.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.Writer;
import java.util.List;

/** The one dialect of CSV that csbench writes. */
public final class Csv {
    private static final String FORMULA_SIGNS = "=+-@＝＋－＠";

    /** A spreadsheet in another locale splits at these too. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private Csv() {}

    /** A writer that passes each record on at once. */
    public static CsvWriter writer(Writer out) {
        return CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_SEPARATORS)
                .bufferSize(0)
                .build(out);
    }

    /** The cells of one line, without the spaces around them. */
    public static List<String> cells(String line) {
        return CsvReader.builder().trimWhitespacesAroundQuotes(true).ofSingleCsvRecord(line + "\n").getFields().stream()
                .map(String::strip)
                .toList();
    }

    /** A user's text, with an apostrophe before any that a spreadsheet would run as a formula. */
    public static String inert(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && FORMULA_SIGNS.indexOf(start.charAt(0)) >= 0;
        return formula || text.startsWith("\t") || text.startsWith("\r") ? "'" + text : text;
    }
}

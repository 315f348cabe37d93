package org.csbench.internal.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.io.function.IOSupplier;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;

/** Reads a stored table row by row. A damaged row is an error: passing over it would bias what is made of the rest. */
public final class TableReader implements AutoCloseable {
    private final String name;
    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> records;
    private final List<String> header;
    private long line;

    /** One row, whose fields are found by the names of their columns. */
    public record Row(TableReader table, CsvRecord record) {
        public boolean has(String column) {
            return table.header.contains(column);
        }

        public String text(String column) {
            int index = table.header.indexOf(column);
            if (index < 0) {
                throw BadInputException.at(table.name, 1, "the column '" + column + "' is missing");
            }
            return record.getField(index);
        }

        /** The number in a column, or NaN if it is blank. */
        public double number(String column) {
            String text = text(column);
            try {
                return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
            } catch (NumberFormatException wrong) {
                throw BadInputException.at(table.name, line(), column + " is " + Words.quote(text) + ", not a number");
            }
        }

        public long line() {
            return record.getStartingLineNumber();
        }
    }

    public TableReader(Path path) {
        this(path, () -> Files.newInputStream(path));
    }

    /** The path serves only to name the table. */
    public TableReader(Path path, IOSupplier<InputStream> bytes) {
        name = path.toString();
        try {
            csv = CsvReader.builder().detectBomHeader(true).ofCsvRecord(bytes.get());
        } catch (IOException unreadable) {
            throw new BadInputException(path + ": " + IoMessages.cause(unreadable), unreadable);
        }
        records = csv.iterator();
        header = next().orElseThrow(() -> new BadInputException(path + ": the file is empty"))
                .record
                .getFields();
    }

    public static TableReader bundled(String relative) {
        return new TableReader(Path.of(relative), () -> Bundled.open(relative));
    }

    public static void forEach(Path path, Consumer<Row> action) {
        forEach(new TableReader(path), action);
    }

    /** Closes the table afterwards. */
    public static void forEach(TableReader table, Consumer<Row> action) {
        try (table) {
            for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
                action.accept(row.get());
            }
        }
    }

    /** What the reader makes of each row, in a list that may be changed. */
    public static <T> List<T> map(TableReader table, Function<Row, T> reader) {
        List<T> results = new ArrayList<>();
        forEach(table, row -> results.add(reader.apply(row)));
        return results;
    }

    public List<String> header() {
        return header;
    }

    public Optional<Row> next() {
        try {
            Optional<Row> row = records.hasNext() ? Optional.of(new Row(this, records.next())) : Optional.empty();
            line = row.map(Row::line).orElse(line);
            return row;
        } catch (CsvParseException wrong) {
            Throwable cause = Objects.requireNonNullElse(wrong.getCause(), wrong);
            throw BadInputException.at(name, line + 1, "damaged: " + cause.getMessage());
        }
    }

    @Override
    public void close() {
        IoMessages.attempt("cannot read " + name, csv::close);
    }
}

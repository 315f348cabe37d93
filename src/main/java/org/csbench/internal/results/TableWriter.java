package org.csbench.internal.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A CSV file that replaces the old one only when it is whole. */
public final class TableWriter implements AutoCloseable {
    private final Path path;
    private final WholeFile file;
    private final CsvWriter csv;
    private final List<String> row = new ArrayList<>();

    public TableWriter(Path path, String header) {
        this.path = path;
        try {
            file = new WholeFile(path);
        } catch (IOException failure) {
            throw WholeFile.failure(path, failure);
        }
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file.stream());
        csv.writeRecord(header.split(",", -1));
    }

    /** Adds text, with an apostrophe before any that a spreadsheet would take for a formula. */
    public TableWriter text(String text) {
        String start = text.stripLeading();
        return field(!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text);
    }

    public TableWriter whole(long value) {
        return field(Long.toString(value));
    }

    public TableWriter exact(double value) {
        return field(Numbers.exact(value));
    }

    public TableWriter derived(double value) {
        return field(Numbers.rounded(value, Numbers.DERIVED_DIGITS));
    }

    /** Adds a time, to the nanosecond. */
    public TableWriter seconds(double value) {
        return exact(Math.rint(value * 1e9) / 1e9);
    }

    TableWriter field(String field) {
        row.add(field);
        return this;
    }

    public void endRow() {
        try {
            csv.writeRecord(row);
        } catch (UncheckedIOException failure) {
            throw WholeFile.failure(path, Objects.requireNonNull(failure.getCause()));
        }
        row.clear();
    }

    /** Writes out all that is buffered, which is where a full disk shows. */
    void flush() {
        try {
            csv.flush();
        } catch (IOException failure) {
            throw WholeFile.failure(path, failure);
        }
    }

    public void commit() {
        flush();
        try {
            file.commit();
        } catch (IOException failure) {
            throw WholeFile.failure(path, failure);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException failure) {
            throw WholeFile.failure(path, failure);
        }
    }
}

package org.csbench.internal.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.function.Uncheck;

/** A CSV file that replaces the old one only when it is whole. */
public final class TableWriter implements AutoCloseable {
    private final Path path;
    private final WholeFile file;
    private final CsvWriter csv;
    private final List<String> row = new ArrayList<>();

    public TableWriter(Path path, String header) {
        this.path = path;
        file = Uncheck.get(() -> new WholeFile(path), () -> "cannot write " + path);
        csv = Csv.writer(new BufferedWriter(new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8)));
        csv.writeRecord(header.split(",", -1));
    }

    public TableWriter text(String text) {
        return field(Csv.inert(text));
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

    /** Adds a number that is already text. */
    public TableWriter field(String field) {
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
    public void flush() {
        IoMessages.attempt("cannot write " + path, csv::flush);
    }

    public void commit() {
        flush();
        IoMessages.attempt("cannot write " + path, file::commit);
    }

    @Override
    public void close() {
        IoMessages.attempt("cannot write " + path, file::close);
    }
}

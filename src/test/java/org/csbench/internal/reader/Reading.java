package org.csbench.internal.reader;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.csbench.Interval;

/** What the reader makes of some bytes. */
record Reading(List<Double> values, String notes) {
    static final ReadOptions UNIT = ReadOptions.within(new Interval(0, 1));

    static Reading read(String text, String column, ReadOptions options) {
        return read(text.getBytes(StandardCharsets.UTF_8), column, options);
    }

    static Reading read(byte[] bytes, String column, ReadOptions options) {
        return read(new ByteArrayInputStream(bytes), column, options);
    }

    static Reading read(InputStream bytes, String column, ReadOptions options) {
        List<Double> values = new ArrayList<>();
        StringBuilder notes = new StringBuilder();
        try (DataFile file =
                DataFile.open(Source.of("data.csv", bytes), options, Columns.one(column), notes::append, () -> {})) {
            for (Row row = file.next(); row != null; row = file.next()) {
                values.add(row.numbers[0]);
            }
            file.report();
        }
        return new Reading(values, notes.toString());
    }
}

package org.csbench.internal.reader;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.csbench.Interval;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.reader.select.SelectedRows;

/** What the reader makes of some bytes. Every sign is trusted, and kept among the notes. */
record Reading(List<Double> values, String notes) {
    static final ReadOptions UNIT = new ReadOptions(new Interval(0, 1));

    static ReadOptions options(
            Interval range,
            long header,
            ReadOptions.Decimal decimal,
            ReadOptions.Percent percent,
            boolean skipMissing) {
        ReadOptions options = new ReadOptions(range);
        options.header = header;
        options.decimal = decimal;
        options.percent = percent;
        options.skipMissing = skipMissing;
        return options;
    }

    static ReadOptions encoded(ReadOptions stated, Charset encoding) {
        ReadOptions options = options(stated.range, stated.header, stated.decimal, stated.percent, stated.skipMissing);
        options.encoding = encoding;
        return options;
    }

    static Reading read(String text, String column, ReadOptions options) {
        return read(text.getBytes(StandardCharsets.UTF_8), column, options);
    }

    static Reading read(byte[] bytes, String column, ReadOptions options) {
        return read(new ByteArrayInputStream(bytes), column, options);
    }

    static Reading read(InputStream bytes, String column, ReadOptions options) {
        List<Double> values = new ArrayList<>();
        StringBuilder notes = new StringBuilder();
        Notes trusting = new Notes() {
            @Override
            public void say(String remark) {
                notes.append(remark);
            }

            @Override
            public void doubt(Sign sign, String seenAndRemedy) {
                say("doubt: " + seenAndRemedy);
            }
        };
        try (SelectedRows file =
                DataFile.open(Source.of("data.csv", bytes), options, Columns.one(column), trusting, null)) {
            for (Row row = file.next(); row != null; row = file.next()) {
                values.add(row.numbers[0]);
            }
            file.report(notes::append);
        }
        return new Reading(values, notes.toString());
    }
}

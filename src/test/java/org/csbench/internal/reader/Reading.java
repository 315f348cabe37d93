package org.csbench.internal.reader;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.csbench.Interval;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.reader.select.SelectedRows;

/** What the reader makes of some bytes. Every sign is trusted, and kept among the notes. */
record Reading(List<Double> values, String notes) {
    static final ReadOptions UNIT = ReadOptions.within(new Interval(0, 1));

    static ReadOptions options(
            Interval range,
            long header,
            ReadOptions.Decimal decimal,
            ReadOptions.Percent percent,
            boolean skipMissing) {
        return new ReadOptions(
                range,
                header,
                decimal,
                percent,
                skipMissing,
                null,
                false,
                ReadOptions.Folded.NO,
                Map.of(),
                false,
                false,
                null,
                null,
                Integer.MAX_VALUE,
                List.of(),
                ReadOptions.Purpose.MEAN);
    }

    static ReadOptions encoded(ReadOptions stated, Charset encoding) {
        return new ReadOptions(
                stated.range(),
                stated.header(),
                stated.decimal(),
                stated.percent(),
                stated.skipMissing(),
                null,
                false,
                ReadOptions.Folded.NO,
                Map.of(),
                false,
                false,
                null,
                encoding,
                Integer.MAX_VALUE,
                List.of(),
                ReadOptions.Purpose.MEAN);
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

package org.csbench.internal.bench;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.csbench.Interval;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.internal.reader.DataFile;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.reader.select.SelectedRows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times the reader alone, from bytes in memory to checked numbers. An operation is one line. */
@State(Scope.Thread)
public class ReaderBenchmark {
    private static final int LINES = 1_000_000;

    /** The shapes of file. Each has a column y. */
    public enum Shape {
        BARE("one number of 17 digits", "y\n"),
        DECIMAL_COMMA("two columns, with a decimal comma", "id;y\n"),
        WIDE("five columns, with `TRUE` and `FALSE`", "id,arm,rounds,returned,y\n"),
        JSON_LINES("JSON Lines with two keys", "");

        final String description;
        private final String header;

        Shape(String description, String header) {
            this.description = description;
            this.header = header;
        }

        private String line(int id, double y) {
            return switch (this) {
                case BARE -> Double.toString(y);
                case DECIMAL_COMMA -> String.format(Locale.GERMANY, "%d;%.4f", id, y);
                case WIDE -> id + ",control," + (int) (100 * y) + ",TRUE," + (y > 0.25 ? "TRUE" : "FALSE");
                case JSON_LINES -> "{\"id\":" + id + ",\"y\":" + y + "}";
            };
        }
    }

    @Param
    public Shape shape = Shape.BARE;

    private byte[] bytes = new byte[0];

    @Setup
    public void write() {
        DoubleSupplier values = Distributions.parse("beta:1,3", Path.of("")).stream(0);
        StringBuilder text = new StringBuilder(shape.header);
        for (int id = 1; id <= LINES; id++) {
            text.append(shape.line(id, values.getAsDouble())).append('\n');
        }
        bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Benchmark
    @OperationsPerInvocation(LINES)
    public double lines() {
        Source source = Source.of("benchmark", new ByteArrayInputStream(bytes));
        ReadOptions options = new ReadOptions(new Interval(0, 1));
        double total = 0;
        try (SelectedRows file = DataFile.open(source, options, Columns.one("y"), Notes.NONE, null)) {
            for (Row row = file.next(); row != null; row = file.next()) {
                total += row.numbers[0];
            }
        }
        return total;
    }
}

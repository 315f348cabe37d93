package org.csbench.internal.analysis.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Csv;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TextTable;

/** Prints rows cell by cell, as they come. The keys of the first row make the header. */
public final class RowWriter {
    private static final int BUFFER = 1 << 15;
    private static final int COUNT_WIDTH = 9;
    private static final int NUMBER_WIDTH = 12;

    private final Form format;
    private final OutputStream out;
    private final StringWriter pending = new StringWriter();
    private final CsvWriter csv = Csv.writer(pending);
    private final List<String> header = new ArrayList<>();
    private final List<String> row = new ArrayList<>();
    private boolean started;
    private boolean muted;

    /** The forms in which rows are printed. */
    public enum Form {
        TABLE,
        CSV,
        JSON
    }

    public RowWriter(Form format, OutputStream out) {
        this.format = format;
        this.out = out;
    }

    public RowWriter count(String key, long value) {
        return cell(key, Long.toString(value), COUNT_WIDTH);
    }

    /** NaN is left blank. */
    public RowWriter number(String key, double value) {
        if (format == Form.TABLE) {
            return cell(key, Double.isNaN(value) ? "-" : Numbers.brief(value), NUMBER_WIDTH);
        }
        if (Double.isNaN(value)) {
            return cell(key, format == Form.JSON ? "null" : "", 0);
        }
        return Double.isInfinite(value) && format == Form.JSON
                ? text(key, Double.toString(value), 0)
                : cell(key, Numbers.exact(value), 0);
    }

    /** A point estimate under its key, and then the endpoints. */
    public RowWriter estimate(String key, double mean, Interval interval) {
        double lower = interval.lower();
        double upper = interval.upper();
        if (format != Form.TABLE) {
            return number(key, mean).number("lower", lower).number("upper", upper);
        }
        if (Double.isNaN(lower)) {
            return number(key, mean).cell("lower", "empty", NUMBER_WIDTH).cell("upper", "empty", NUMBER_WIDTH);
        }
        double width = upper - lower;
        return cell(key, Double.isNaN(mean) ? "-" : Numbers.within(mean, width, RoundingMode.HALF_EVEN), NUMBER_WIDTH)
                .cell("lower", Numbers.within(lower, width, RoundingMode.FLOOR), NUMBER_WIDTH)
                .cell("upper", Numbers.within(upper, width, RoundingMode.CEILING), NUMBER_WIDTH);
    }

    /** Programs get logarithms, since they would read 1e-5000 as 0. */
    public RowWriter evidence(double logEValue, double logPValue) {
        if (format != Form.TABLE) {
            return number("log_e_value", logEValue).number("log_p_value", logPValue + 0.0);
        }
        if (Double.isNaN(logEValue)) {
            return number("e_value", logEValue).number("p_value", logPValue);
        }
        return cell("e_value", Numbers.fromLog(logEValue, RoundingMode.FLOOR), NUMBER_WIDTH)
                .cell("p_value", Numbers.fromLog(logPValue, RoundingMode.CEILING), NUMBER_WIDTH);
    }

    /** The width is that of the column in a table. */
    public RowWriter text(String key, String value, int width) {
        String written =
                switch (format) {
                    case TABLE -> Words.printable(value);
                    case CSV -> Csv.inert(value);
                    case JSON ->
                        '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + '"';
                };
        return cell(key, written, -width);
    }

    /** The width of a column that is to hold these texts. */
    public static int widest(Stream<String> texts) {
        return texts.mapToInt(String::length).max().orElse(0);
    }

    /** A negative width aligns to the left. */
    private RowWriter cell(String key, String value, int width) {
        int fitted =
                format != Form.TABLE ? 0 : width < 0 ? Math.min(width, -key.length()) : Math.max(width, key.length());
        row.add(format == Form.JSON ? '"' + key + "\":" + value : TextTable.pad(value, fitted));
        if (!started) {
            header.add(TextTable.pad(key, fitted));
        }
        return this;
    }

    public void endRow() {
        if (!started && format != Form.JSON) {
            print(header);
        }
        if (!muted) {
            print(row);
        }
        started = true;
        row.clear();
        if (pending.getBuffer().length() > BUFFER) {
            flush();
        }
    }

    private void print(List<String> cells) {
        switch (format) {
            case TABLE -> pending.write(String.join("  ", cells).stripTrailing() + "\n");
            case JSON -> pending.write("{" + String.join(",", cells) + "}\n");
            case CSV -> csv.writeRecord(cells);
        }
    }

    /** Prints the header of the rows that an analysis would write, if no row has brought it. */
    public void ensureHeader(Consumer<RowWriter> write) {
        if (!started) {
            muted = true;
            write.accept(this);
            muted = false;
        }
    }

    /** Adds a sentence below a table. The formats that programs read take none, so there it becomes a note. */
    public void sentence(String text, Notes notes) {
        if (format == Form.TABLE) {
            pending.append(text).append('\n');
        } else {
            notes.say(text);
        }
    }

    public void flush() {

        byte[] bytes = pending.toString().getBytes(StandardCharsets.UTF_8);
        pending.getBuffer().setLength(0);
        try {
            out.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

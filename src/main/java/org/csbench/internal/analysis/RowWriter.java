package org.csbench.internal.analysis;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.text.Words;

/** Prints rows cell by cell, as they come. The keys of the first row make the header. */
public final class RowWriter {
    private static final int BUFFER = 1 << 15;
    private static final int COUNT_WIDTH = 9;
    private static final int NUMBER_WIDTH = 12;
    private static final Pattern FORMULA = Pattern.compile("[=+\\-@\t\r＝＋－＠].*", Pattern.DOTALL);
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\t\"\r\n]");

    private final RowFormat format;
    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();
    private final StringBuilder header = new StringBuilder();
    private final StringBuilder row = new StringBuilder();
    private boolean started;
    private boolean muted;
    private int cells;

    public RowWriter(RowFormat format, OutputStream out) {
        this.format = format;
        this.out = out;
    }

    RowWriter count(String key, long value) {
        return cell(key, Long.toString(value), COUNT_WIDTH);
    }

    /** NaN is left blank. */
    RowWriter number(String key, double value) {
        if (format == RowFormat.TABLE) {
            return cell(key, Double.isNaN(value) ? "-" : Numbers.brief(value), NUMBER_WIDTH);
        }
        if (Double.isNaN(value)) {
            return cell(key, format == RowFormat.JSON ? "null" : "", 0);
        }
        return Double.isInfinite(value) && format == RowFormat.JSON
                ? text(key, Double.toString(value), 0)
                : cell(key, Numbers.exact(value), 0);
    }

    RowWriter estimate(Track track) {
        double mean = track.mean();
        double lower = track.lower();
        double upper = track.upper();
        if (format != RowFormat.TABLE) {
            return number("mean", mean).number("lower", lower).number("upper", upper);
        }
        if (Double.isNaN(lower)) {
            return number("mean", mean).cell("lower", "empty", NUMBER_WIDTH).cell("upper", "empty", NUMBER_WIDTH);
        }
        double width = upper - lower;
        return cell(
                        "mean",
                        Double.isNaN(mean) ? "-" : Numbers.within(mean, width, RoundingMode.HALF_EVEN),
                        NUMBER_WIDTH)
                .cell("lower", Numbers.within(lower, width, RoundingMode.FLOOR), NUMBER_WIDTH)
                .cell("upper", Numbers.within(upper, width, RoundingMode.CEILING), NUMBER_WIDTH);
    }

    /** Programs get logarithms, since they would read 1e-5000 as 0. */
    RowWriter evidence(double logEValue, double logPValue) {
        if (format != RowFormat.TABLE) {
            return number("log_e_value", logEValue).number("log_p_value", logPValue + 0.0);
        }
        return cell("e_value", Numbers.fromLog(logEValue, RoundingMode.FLOOR), NUMBER_WIDTH)
                .cell("p_value", Numbers.fromLog(logPValue, RoundingMode.CEILING), NUMBER_WIDTH);
    }

    /** The width is that of the column in a table. */
    RowWriter text(String key, String value, int width) {
        String written =
                switch (format) {
                    case TABLE -> Words.printable(value);
                    case CSV -> csv(value);
                    case JSON ->
                        '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + '"';
                };
        return cell(key, written, -width);
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String csv(String value) {
        String inert = FORMULA.matcher(value).matches() ? "'" + value : value;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    /** A negative width aligns to the left. */
    private RowWriter cell(String key, String value, int width) {
        if (format == RowFormat.JSON) {
            row.append(cells == 0 ? "{\"" : ",\"").append(key).append("\":").append(value);
        } else {
            int fitted = width < 0 ? Math.min(width, -key.length()) : Math.max(width, key.length());
            append(row, value, fitted);
            if (!started) {
                append(header, key, fitted);
            }
        }
        cells++;
        return this;
    }

    private void append(StringBuilder line, String value, int width) {
        if (format == RowFormat.CSV) {
            line.append(cells == 0 ? "" : ",").append(value);
            return;
        }
        String padding = " ".repeat(Math.max(0, Math.abs(width) - value.length()));
        line.append(cells == 0 ? "" : "  ").append(width < 0 ? value + padding : padding + value);
    }

    void endRow() {
        if (!started && format != RowFormat.JSON) {
            pending.append(header.toString().stripTrailing()).append('\n');
        }
        if (!muted) {
            pending.append(format == RowFormat.TABLE ? row.toString().stripTrailing() : row)
                    .append(format == RowFormat.JSON ? "}\n" : "\n");
        }
        started = true;
        cells = 0;
        row.setLength(0);
        if (pending.length() > BUFFER) {
            flush();
        }
    }

    /** Prints the header of the rows that an analysis would write, if no row has brought it. */
    void ensureHeader(Analysis analysis) {
        if (!started) {
            muted = true;
            analysis.write(this);
            muted = false;
        }
    }

    /** Adds a sentence below a table. Gives false for the formats that programs read, which take none. */
    boolean sentence(String text) {
        if (format == RowFormat.TABLE) {
            pending.append(text).append('\n');
        }
        return format == RowFormat.TABLE;
    }

    public void flush() {
        if (pending.isEmpty()) {
            return;
        }
        byte[] bytes = pending.toString().getBytes(StandardCharsets.UTF_8);
        pending.setLength(0);
        try {
            out.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

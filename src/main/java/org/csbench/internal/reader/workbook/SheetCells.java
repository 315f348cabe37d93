package org.csbench.internal.reader.workbook;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.time.DurationFormatUtils;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Names;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Gives each cell of a sheet the kind that its type and its number format make it. */
final class SheetCells {

    private static final Pattern BREAK = Pattern.compile("[\\t\\r\\n]");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** The parts of a format that are shown as they stand, or set a colour or a currency. */
    private static final Pattern LITERAL =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?!h+]|m+]|s+])[^]]*]|General|Standard");

    /** These built-in formats are dates whose form depends on the language. */
    private static final Pattern LOCAL_DATE = Pattern.compile("2[7-9]|3[0-6]|5[0-8]|7[1-9]|8[01]");

    private static final double DAYS_TO_YEAR_10000 = 2_958_466;
    private static final int SECONDS_A_DAY = 86_400;

    private final SheetMarks marks;
    private final Map<Integer, Shown> formats = new HashMap<>();

    private enum Shown {
        NUMBER,
        PERCENT,
        DATE,
        TIME
    }

    SheetCells(SheetMarks marks) {
        this.marks = marks;
    }

    Cell of(org.dhatim.fastexcel.reader.Cell cell) {
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "").strip();
        boolean isFormula = cell.getFormula() != null;
        if (isFormula && cell.getValue() == null && marks.lacksResults(cell.getColumnIndex())) {
            return uncalculated(cell, "a formula with no saved result");
        }
        if (isFormula && raw.equals("0") && marks.wasNeverCalculated(cell.getColumnIndex())) {
            return uncalculated(cell, "a formula that was never calculated");
        }
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && Cell.isError(raw))) {
            return new Cell.Fault(raw, cell.getAddress() + " holds the error " + Words.quote(raw));
        }
        Shown shown = cell.getDataFormatId() == null
                ? Shown.NUMBER
                : formats.computeIfAbsent(cell.getDataFormatId(), id -> shownBy(id, cell.getDataFormatString()));
        if (cell.getValue() instanceof BigDecimal number) {
            double value = number.doubleValue();
            if (shown == Shown.NUMBER || shown == Shown.PERCENT || Math.abs(value) >= DAYS_TO_YEAR_10000) {
                return new Cell.Numeric(value, raw, shown == Shown.PERCENT);
            }
            // A sheet counts days, so the last digits of the seconds are rounding.
            if (shown == Shown.TIME) {
                return new Cell.Elapsed(clock(value), raw, Math.rint(value * SECONDS_A_DAY * 1e6) / 1e6);
            }
            String format = Words.quote(Objects.requireNonNullElse(cell.getDataFormatString(), "of its language"));
            String cause = " has the date format " + format + ", and counts days; give it a number format";
            return new Cell.Label(Names.ofMoment(cell.asDate()), raw, cell.getAddress() + cause);
        }
        if (shown == Shown.DATE && marks.hasIsoDates && cell.getType() == CellType.FORMULA && !raw.isEmpty()) {
            return new Cell.Label(Names.ofValue(raw), raw, cell.getAddress() + " holds a date");
        }
        String text = cell.getText();
        String unescaped = ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return new Cell.Text(
                BREAK.matcher(unescaped).replaceAll(" "), BREAK.matcher(text).replaceAll(" "));
    }

    private static Cell uncalculated(org.dhatim.fastexcel.reader.Cell cell, String what) {
        String remedy = "; open the workbook in a spreadsheet, recalculate it and save it";
        return new Cell.Fault("(" + what + ")", cell.getAddress() + " holds " + what + remedy);
    }

    private static Shown shownBy(int id, @Nullable String format) {
        if (format == null) {
            return LOCAL_DATE.matcher(Integer.toString(id)).matches() ? Shown.DATE : Shown.NUMBER;
        }
        String codes = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        if (codes.contains("%")) {
            return Shown.PERCENT;
        }
        // A placeholder for a digit, but for a second's fraction, shows that any letters are a unit.
        if (codes.replaceAll("s]?\\.0+", "s").matches(".*[0#?].*")) {
            return Shown.NUMBER;
        }
        return codes.matches(".*([yd]|mmm).*") ? Shown.DATE : codes.matches(".*[hms].*") ? Shown.TIME : Shown.NUMBER;
    }

    private static String clock(double days) {
        long millis = Math.round(Math.abs(days) * SECONDS_A_DAY * 1000);
        return (days < 0 ? "-" : "")
                + DurationFormatUtils.formatDurationHMS(millis).replace(".000", "");
    }
}

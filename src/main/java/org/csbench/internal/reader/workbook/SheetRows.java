package org.csbench.internal.reader.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.layout.Layout;
import org.csbench.internal.reader.layout.LayoutFinder;
import org.csbench.internal.reader.layout.Split;
import org.csbench.internal.reader.select.Selection;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Words;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet. Those that the search for its header reads are kept, to be given again. */
final class SheetRows implements RowCursor {
    private static final Pattern BREAK = Pattern.compile("[\\t\\r\\n]");

    final Layout layout;
    private final ReadableWorkbook workbook;
    private final Selection selection;
    private final Iterator<Row> rows;
    private final List<Line> head = new ArrayList<>();
    private final List<Selection.Slot> slots;
    private int nextInHead;
    private long headLength;
    private long lastRead;
    private long number;

    private long hiddenRows;

    /** A row that is not blank. */
    private record Line(long number, List<Cell> cells) {}

    SheetRows(ReadableWorkbook workbook, Sheet sheet, Selection selection) throws IOException {
        this.workbook = workbook;
        this.selection = selection;
        rows = sheet.openStream().iterator();
        layout = new LayoutFinder(this::splits, selection).find();
        slots = layout.slots(selection);
        nextInHead = layout.titles() + (layout.hasHeader() ? 1 : 0);
        number = layout.first().line() - (layout.hasHeader() ? 0 : 1);
    }

    private List<Split> splits(int index) {
        for (Line line; head.size() <= index && headLength <= Limits.HEAD_LENGTH && (line = read()) != null; ) {
            head.add(line);
            headLength += line.cells.size();
        }
        if (index >= head.size()) {
            return List.of();
        }
        // A sheet's row does not end at its last value, so a lone name may head a wider table.
        List<String> texts = Stream.concat(head.get(index).cells.stream().map(Cell::text), Stream.of(""))
                .toList();
        return List.of(new Split(head.get(index).number, String.join("\t", texts), '\t', texts));
    }

    private @Nullable Line read() {
        while (rows.hasNext()) {
            Row row = rows.next();
            lastRead = Math.max(lastRead + 1, row.getRowNum());
            hiddenRows += row.isHidden() ? 1 : 0;
            List<Cell> cells = row.stream()
                    .map(cell -> cell == null ? Cell.Text.EMPTY : typed(cell))
                    .toList();
            if (!cells.stream().allMatch(Cell.Text.EMPTY::equals)) {
                return new Line(lastRead, cells);
            }
        }
        return null;
    }

    private static Cell typed(org.dhatim.fastexcel.reader.Cell cell) {
        String raw = String.valueOf(cell.getRawValue()).strip();
        if (cell.getValue() instanceof BigDecimal value) {
            return new Cell.Numeric(value.doubleValue(), raw);
        }
        if (cell.getValue() == null && cell.getType() == CellType.FORMULA) {
            return new Cell.Fault(
                    "(a formula with no saved result)", cell.getAddress() + " holds a formula with no saved result");
        }
        return cell.getType() == CellType.ERROR
                ? new Cell.Fault(raw, cell.getAddress() + " holds the error " + Words.quote(raw))
                : new Cell.Text(BREAK.matcher(cell.getText()).replaceAll(" "));
    }

    @Override
    public boolean next() throws IOException {
        Line line;
        try {
            line = nextInHead < head.size() ? head.get(nextInHead++) : read();
        } catch (RuntimeException | OutOfMemoryError failure) {
            throw Workbook.damaged(failure);
        }
        if (line == null) {
            return false;
        }
        selection.emptyRows += line.number - number - 1;
        number = line.number;
        selection.clear();
        for (int i = 0; i < Math.min(slots.size(), line.cells.size()); i++) {
            if (!line.cells.get(i).equals(Cell.Text.EMPTY)) {
                selection.put(slots.get(i), line.cells.get(i));
            }
        }
        return true;
    }

    @Override
    public String place() {
        return "row " + Math.max(1, number);
    }

    @Override
    public void report(Notes notes) {
        if (hiddenRows > 0) {
            notes.warn("read " + Words.count(hiddenRows, "hidden row")
                    + " with the others; a sheet's filter has no effect here, so use --where");
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}

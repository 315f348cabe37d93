package org.csbench.internal.reader.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.layout.Layout;
import org.csbench.internal.reader.layout.LayoutFinder;
import org.csbench.internal.reader.layout.Split;
import org.csbench.internal.reader.select.Selection;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet. Those that the search for its header reads are kept, to be given again. */
final class SheetRows implements RowCursor {

    final Layout layout;
    private final ReadableWorkbook workbook;
    private final SheetMarks marks;
    private final SheetCells typing;
    private final Selection selection;
    private final Iterator<Row> rows;
    private final List<Line> head = new ArrayList<>();
    private final List<Selection.Slot> slots;
    private final int valueColumn;

    /** For each chosen column, the last merged range that began in it among the data. */
    private final Map<Integer, Merge> merges = new HashMap<>();

    private final List<String> totalsRows = new ArrayList<>();
    private int nextInHead;
    private long headLength;
    private long lastRead;
    private long number;

    private record Merge(CellRangeAddress range, Cell cell) {}

    /** A row that is not blank. */
    private record Line(long number, List<Cell> cells, boolean isHidden) {}

    SheetRows(ReadableWorkbook workbook, Sheet sheet, SheetMarks marks, Selection selection) throws IOException {
        this.marks = marks;
        typing = new SheetCells(marks);
        this.workbook = workbook;
        this.selection = selection;
        rows = sheet.openStream().iterator();
        layout = new LayoutFinder(this::splits, selection).find();
        slots = layout.slots(selection);
        valueColumn = layout.indexOf(selection.columns.numbers().get(0));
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
        List<String> texts = new ArrayList<>();
        for (Cell cell : head.get(index).cells) {
            texts.add(cell instanceof Cell.Label || cell instanceof Cell.Elapsed ? cell.spelling() : cell.text());
        }
        texts.add("");
        return List.of(new Split(head.get(index).number, String.join("\t", texts), '\t', texts));
    }

    private @Nullable Line read() {
        while (rows.hasNext()) {
            Row row = rows.next();
            lastRead = Math.max(lastRead + 1, row.getRowNum());

            List<Cell> cells = row.stream()
                    .map(cell -> cell == null ? Cell.Text.EMPTY : typing.of(cell))
                    .toList();
            if (!cells.stream().allMatch(Cell.Text.EMPTY::equals)) {
                return new Line(lastRead, cells, row.isHidden());
            }
        }
        return null;
    }

    @Override
    public boolean next() throws IOException {
        for (Line line = nextLine(); line != null; line = nextLine()) {
            selection.emptyRows += line.number - number - 1;
            number = line.number;
            selection.isHidden = line.isHidden;
            if (isTotals()) {
                totalsRows.add(place());
                continue;
            }
            selection.clear();
            for (int i = 0; i < slots.size(); i++) {
                Cell cell = i < line.cells.size() ? line.cells.get(i) : Cell.Text.EMPTY;
                cell = marks.merged.isEmpty() || slots.get(i).targets().length == 0 ? cell : unmerged(i, cell);
                if (!cell.equals(Cell.Text.EMPTY)) {
                    selection.put(slots.get(i), cell);
                }
            }
            return true;
        }
        return false;
    }

    private @Nullable Line nextLine() throws IOException {
        try {
            return nextInHead < head.size() ? head.get(nextInHead++) : read();
        } catch (RuntimeException | OutOfMemoryError failure) {
            throw Workbook.damaged(failure);
        }
    }

    private boolean isTotals() {
        return !selection.options.keepTotals
                && marks.totalled.stream()
                        .anyMatch(table -> table.getLastRow() == number - 1 && table.containsColumn(valueColumn));
    }

    /** A name that is merged down a column names each of those rows. A value would count as many times, so it is a gap. */
    private Cell unmerged(int column, Cell cell) {
        int row = (int) number - 1;
        Merge above = merges.get(column);
        if (above != null && above.range.containsRow(row)) {
            return slots.get(column).targets()[0] >= selection.columns.numeric()
                    ? above.cell
                    : new Cell.Fault("", above.range + " is merged, so this row has no value of its own");
        }
        marks.merged.getOrDefault(row, List.of()).stream()
                .filter(range -> range.getFirstColumn() == column)
                .forEach(range -> merges.put(column, new Merge(range, cell)));
        return cell;
    }

    @Override
    public String place() {
        return "row " + Math.max(1, number);
    }

    @Override
    public void report(Notes notes) {
        if (!totalsRows.isEmpty()) {
            notes.note("passed over " + String.join(" and ", totalsRows)
                    + ", which the workbook marks as a table's totals");
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}

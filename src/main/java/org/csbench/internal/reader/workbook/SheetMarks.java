package org.csbench.internal.reader.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What must be known of a sheet before its first row, though its XML tells it last or not at all. */
final class SheetMarks {
    /** The ranges that span several rows, by their first row from 0. */
    final Map<Integer, List<CellRangeAddress>> merged = new HashMap<>();

    /** The tables whose last row holds totals. */
    final List<CellRangeAddress> totalled = new ArrayList<>();

    boolean hasIsoDates;
    int arrayFormulas;

    private final boolean awaitsCalculation;

    /** The columns in which some formula has no result, and those in which one has a result other than 0. */
    private final BitSet unsaved = new BitSet();

    private final BitSet nonZero = new BitSet();
    private int column;
    private boolean isText;
    private boolean awaitsResult;

    SheetMarks(Parts parts, String sheet) throws IOException {
        awaitsCalculation = parts.awaitsCalculation;
        parts.scan(sheet, this::visit);
        endCell();
        for (String table : parts.relations(sheet, "/table").values()) {
            parts.scan(table, (element, xml) -> {
                if (element.equals("table")
                        && Parts.attribute(xml, "totalsRowCount").equals("1")) {
                    totalled.add(CellRangeAddress.valueOf(Parts.attribute(xml, "ref")));
                }
            });
        }
    }

    private void visit(String element, XMLStreamReader xml) throws XMLStreamException {
        switch (element) {
            // The rules of an extension have formulas too, which belong to no cell.
            case "row", "extLst" -> {
                endCell();
                column = -1;
            }
            case "c" -> {
                endCell();
                String address = Parts.attribute(xml, "r");
                column = address.isEmpty() ? column + 1 : new CellAddress(address).getColumn();
                isText = Parts.attribute(xml, "t").equals("str");
                hasIsoDates |= Parts.attribute(xml, "t").equals("d");
            }
            case "f" -> {
                awaitsResult = column >= 0;
                arrayFormulas += Parts.attribute(xml, "t").equals("array") ? 1 : 0;
            }
            case "v" -> {
                String result = awaitsResult ? xml.getElementText() : "";
                if (awaitsResult && !result.isEmpty() && !result.equals("0")) {
                    nonZero.set(column);
                }
                awaitsResult &= result.isEmpty() && !isText;
            }
            case "mergeCell" -> {
                CellRangeAddress range = CellRangeAddress.valueOf(Parts.attribute(xml, "ref"));
                if (range.getLastRow() > range.getFirstRow()) {
                    merged.computeIfAbsent(range.getFirstRow(), row -> new ArrayList<>())
                            .add(range);
                }
            }
            default -> {}
        }
    }

    private void endCell() {
        if (awaitsResult) {
            unsaved.set(column);
        }
        awaitsResult = false;
    }

    /** Whether a formula with no value in this column lacks its result, and does not give an empty text. */
    boolean lacksResults(int index) {
        return unsaved.get(index);
    }

    /** A writer that cannot calculate saves 0 for every formula, and asks for them all to be calculated. */
    boolean wasNeverCalculated(int index) {
        return awaitsCalculation && !nonZero.get(index);
    }
}

package org.csbench.internal.reader.parquet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.select.Selection;

/** The rows of one or more Parquet files, which are the parts of one table. One is open at a time. */
public final class ParquetParts implements RowCursor {
    private final List<Path> parts;
    private final Selection selection;
    private ParquetRows rows;
    private int index;

    public ParquetParts(List<Path> parts, Selection selection) throws IOException {
        this.parts = parts;
        this.selection = selection;
        rows = ParquetRows.open(parts.get(0), selection.file, selection);
    }

    @Override
    public boolean next() throws IOException {
        while (!rows.next()) {
            if (index == parts.size() - 1) {
                return false;
            }
            rows.close();
            index++;
            rows = ParquetRows.open(parts.get(index), parts.get(index).toString(), selection);
        }
        return true;
    }

    @Override
    public String place() {
        return (parts.size() == 1 ? "" : parts.get(index).getFileName() + ", ") + rows.place();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}

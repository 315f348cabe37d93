package org.csbench.internal.reader.parquet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.layout.Layout;
import org.csbench.internal.reader.select.Selection;
import org.csbench.internal.text.BadInputException;

/** The rows of a Parquet file, a row group at a time, from the needed columns alone. Lists and maps are passed over. */
public final class ParquetRows implements RowCursor {
    private final ParquetFileReader file;
    private final MessageType schema;
    private final Selection selection;
    private final List<ColumnDescriptor> needed = new ArrayList<>();
    private final List<Selection.Slot> slots = new ArrayList<>();
    private List<ColumnReader> readers = List.of();
    private long leftInGroup;
    private long row;

    private ParquetRows(ParquetFileReader file, Selection selection) {
        this.file = file;
        this.selection = selection;
        schema = file.getFileMetaData().getSchema();
        List<ColumnDescriptor> flat = schema.getColumns().stream()
                .filter(column -> column.getMaxRepetitionLevel() == 0)
                .toList();
        // pandas stores an index that has no name under this one.
        List<String> names = flat.stream()
                .map(column -> String.join(".", column.getPath()).replace("__index_level_0__", ""))
                .toList();
        List<Selection.Slot> all = Layout.named(selection.file, names).slots(selection);
        for (int i = 0; i < all.size(); i++) {
            // The first column may hold labels.
            if (i == 0 || all.get(i).isNeeded()) {
                needed.add(flat.get(i));
                slots.add(all.get(i));
            }
        }
        file.setRequestedSchema(needed);
        file.getRowGroups().stream()
                .flatMap(group -> group.getColumns().stream())
                .map(chunk -> chunk.getCodec())
                .filter(codec -> !ParquetCodecs.KNOWN.contains(codec))
                .findFirst()
                .ifPresent(codec -> {
                    throw new BadInputException(selection.file + ": its compression, " + codec
                            + ", is not read; write it with snappy, gzip or zstd");
                });
    }

    public static RowCursor open(Path path, Selection selection) throws IOException {
        ParquetFileReader file;
        try {
            file = ParquetFileReader.open(
                    new LocalInputFile(path),
                    ParquetReadOptions.builder(new PlainParquetConfiguration())
                            .withCodecFactory(new ParquetCodecs())
                            .usePageChecksumVerification(true)
                            .build());
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            throw damaged(failure);
        }
        try {
            return new ParquetRows(file, selection);
        } catch (RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    @Override
    public boolean next() throws IOException {
        try {
            while (leftInGroup == 0) {
                PageReadStore group = file.readNextRowGroup();
                if (group == null) {
                    return false;
                }
                ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                        group,
                        new DummyRecordConverter(schema).getRootConverter(),
                        schema,
                        file.getFileMetaData().getCreatedBy());
                readers = needed.stream().map(store::getColumnReader).toList();
                leftInGroup = group.getRowCount();
            }
            leftInGroup--;
            row++;
            selection.clear();
            for (int i = 0; i < readers.size(); i++) {
                put(readers.get(i), slots.get(i));
            }
            return true;
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError failure) {
            throw damaged(failure);
        }
    }

    private void put(ColumnReader reader, Selection.Slot slot) {
        if (reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel()) {
            Cell cell = cellOf(reader, reader.getDescriptor().getPrimitiveType());
            if (cell instanceof Cell.Numeric number
                    ? number.written() != null || !number.isMissing()
                    : !cell.text().isEmpty()) {
                selection.put(slot, cell);
            }
        }
        reader.consume();
    }

    /** A float is read by its shortest decimal, so that 0.1 stays 0.1. */
    private static Cell cellOf(ColumnReader reader, PrimitiveType type) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> new Cell.Text(Boolean.toString(reader.getBoolean()));
            case DOUBLE -> new Cell.Numeric(reader.getDouble(), null);
            case FLOAT -> number(Float.toString(reader.getFloat()));
            case INT32 ->
                meaning == null
                        ? whole(reader.getInteger())
                        : annotated(meaning, type.stringifier().stringify(reader.getInteger()));
            case INT64 ->
                meaning == null
                        ? whole(reader.getLong())
                        : annotated(meaning, type.stringifier().stringify(reader.getLong()));
            case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 ->
                meaning == null
                        ? new Cell.Text(reader.getBinary().toStringUsingUTF8())
                        : annotated(meaning, type.stringifier().stringify(reader.getBinary()));
        };
    }

    /** The stringifier applies a decimal's scale and an integer's lack of sign, and writes dates as dates. */
    private static Cell annotated(LogicalTypeAnnotation meaning, String text) {
        return meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation
                        || meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation
                        || meaning instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation
                ? number(text)
                : new Cell.Text(text);
    }

    private static Cell whole(long value) {
        return new Cell.Numeric((double) value, Long.toString(value));
    }

    private static Cell number(String text) {
        return new Cell.Numeric(Double.parseDouble(text), text);
    }

    private static IOException damaged(Throwable failure) {
        return new IOException(
                failure instanceof OutOfMemoryError
                        ? "the Parquet file is damaged, or a row group does not fit in memory; give Java more, as in java -Xmx4g"
                        : "the Parquet file is damaged or encrypted",
                failure);
    }

    @Override
    public String place() {
        return "row " + Math.max(1, row);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}

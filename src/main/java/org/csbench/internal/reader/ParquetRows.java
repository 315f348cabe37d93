package org.csbench.internal.reader;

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
import org.csbench.internal.io.Numbers;
import org.csbench.internal.text.BadInputException;

/** The rows of a Parquet file, a row group at a time, from the needed columns alone. Lists and maps are passed over. */
final class ParquetRows implements Rows {
    private final ParquetFileReader file;
    private final MessageType schema;
    private final Cells cells;
    private final List<ColumnDescriptor> needed = new ArrayList<>();
    private final List<Cells.Slot> slots = new ArrayList<>();
    private List<ColumnReader> readers = List.of();
    private long leftInGroup;
    private long row;

    private ParquetRows(String name, ParquetFileReader file, Columns columns, Cells cells) {
        this.file = file;
        this.cells = cells;
        schema = file.getFileMetaData().getSchema();
        List<ColumnDescriptor> flat = schema.getColumns().stream()
                .filter(column -> column.getMaxRepetitionLevel() == 0)
                .toList();
        // pandas stores an index that has no name under this one.
        List<String> names = flat.stream()
                .map(column -> String.join(".", column.getPath()).replace("__index_level_0__", ""))
                .toList();
        Cells.Slot[] all = cells.slots(names, Layout.named(name, names).indexesOf(columns));
        for (int i = 0; i < all.length; i++) {
            all[i].mayLabel = i == 0;
            if (all[i].isNeeded()) {
                needed.add(flat.get(i));
                slots.add(all[i]);
            }
        }
        file.setRequestedSchema(needed);
        file.getRowGroups().stream()
                .flatMap(group -> group.getColumns().stream())
                .map(chunk -> chunk.getCodec())
                .filter(codec -> !ParquetCodecs.KNOWN.contains(codec))
                .findFirst()
                .ifPresent(codec -> {
                    throw new BadInputException(
                            name + ": its compression, " + codec + ", is not read; write it with snappy, gzip or zstd");
                });
    }

    static Rows open(String name, Path path, Columns columns, Cells cells) throws IOException {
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
            return new ParquetRows(name, file, columns, cells);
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
            cells.clear();
            for (int i = 0; i < readers.size(); i++) {
                put(readers.get(i), slots.get(i));
            }
            return true;
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError failure) {
            throw damaged(failure);
        }
    }

    private void put(ColumnReader reader, Cells.Slot slot) {
        if (reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel()) {
            PrimitiveType type = reader.getDescriptor().getPrimitiveType();
            // The stringifier applies a decimal's scale and an integer's lack of sign, and writes dates as dates.
            String text =
                    switch (type.getPrimitiveTypeName()) {
                        case BOOLEAN -> Boolean.toString(reader.getBoolean());
                        case DOUBLE -> Numbers.exact(reader.getDouble());
                        case FLOAT -> Float.toString(reader.getFloat());
                        case INT32 -> type.stringifier().stringify(reader.getInteger());
                        case INT64 -> type.stringifier().stringify(reader.getLong());
                        case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 ->
                            type.getLogicalTypeAnnotation() == null
                                    ? reader.getBinary().toStringUsingUTF8()
                                    : type.stringifier().stringify(reader.getBinary());
                    };
            if (!text.isBlank()) {
                cells.put(slot, text.toCharArray(), 0, text.length(), isNumber(type));
            }
        }
        reader.consume();
    }

    private static boolean isNumber(PrimitiveType type) {
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN, INT96 -> false;
            case DOUBLE, FLOAT, INT32, INT64 -> true;
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                type.getLogicalTypeAnnotation() instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation
                        || type.getLogicalTypeAnnotation()
                                instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
        };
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

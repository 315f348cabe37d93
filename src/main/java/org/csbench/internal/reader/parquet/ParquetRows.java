package org.csbench.internal.reader.parquet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.layout.Layout;
import org.csbench.internal.reader.select.Selection;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file, a row group at a time, from the needed columns alone.  */
final class ParquetRows implements RowCursor {
    private final ParquetFileReader file;
    private final MessageType schema;
    private final Selection selection;
    private final List<ColumnDescriptor> needed = new ArrayList<>();
    private final List<Selection.Slot> slots = new ArrayList<>();

    /** For each needed column, its ticks to a second, or 0 if it holds no durations. */
    private final List<Double> ticks = new ArrayList<>();

    private List<ColumnReader> readers = List.of();
    private long leftInGroup;
    private long row;
    private @Nullable RangeIndex index;

    /** The index of a pandas table, if it counts evenly, is in the metadata alone. */
    private record RangeIndex(Selection.Slot slot, long start, long step) {}

    private ParquetRows(ParquetFileReader file, String name, Selection selection) {
        this.file = file;
        this.selection = selection;
        schema = file.getFileMetaData().getSchema();
        choose(name);
        file.setRequestedSchema(needed);
        file.getRowGroups().stream()
                .flatMap(group -> group.getColumns().stream())
                .map(chunk -> chunk.getCodec())
                .filter(ParquetCodecs.UNREAD::contains)
                .findFirst()
                .ifPresent(codec -> {
                    throw new BadInputException(
                            name + ": its compression, " + codec + ", is not read; write it with snappy, gzip or zstd");
                });
    }

    private void choose(String source) {
        List<ColumnDescriptor> columns = new ArrayList<>();
        List<String> names = new ArrayList<>();
        boolean unnamed = selection.columns.numbers().contains("");
        for (ColumnDescriptor column : schema.getColumns()) {
            // A list or a map takes one position. pandas stores an index that has no name under a made-up one.
            boolean isList = column.getMaxRepetitionLevel() > 0;
            String name = isList
                    ? column.getPath()[0]
                    : String.join(".", column.getPath()).replace("__index_level_0__", "");
            if (!isList || !(unnamed || names.contains(name))) {
                columns.add(column);
                names.add(name);
            }
        }
        Map<String, Double> units = ArrowDurations.ticks(
                file.getFileMetaData().getKeyValueMetaData().get("ARROW:schema"));
        JsonNode range = wantedRange(names);
        if (range != null) {
            names.add(range.path("name").asText("index"));
        }
        List<Selection.Slot> all = Layout.named(source, names).slots(selection);
        if (range != null) {
            index = new RangeIndex(
                    all.get(columns.size()),
                    range.path("start").asLong(),
                    range.path("step").asLong(1));
        }
        for (int i = 0; i < columns.size(); i++) {
            boolean isList = columns.get(i).getMaxRepetitionLevel() > 0;
            if (isList && all.get(i).targets.length > 0) {
                throw new BadInputException(
                        source + ": the column " + Words.quote(names.get(i)) + " holds lists, not one value a row");
            }
            // The first column may hold labels.
            if (!isList && (needed.isEmpty() || all.get(i).isNeeded())) {
                needed.add(columns.get(i));
                slots.add(all.get(i));
                ticks.add(units.getOrDefault(names.get(i), 0.0));
            }
        }
    }

    /** The description of the index, if the user names it and no column has its name. */
    private @Nullable JsonNode wantedRange(List<String> names) {
        List<String> lacking = new ArrayList<>(
                selection.columns.all().stream().map(Words::fold).toList());
        lacking.removeAll(names.stream().map(Words::fold).toList());
        String metadata = file.getFileMetaData().getKeyValueMetaData().get("pandas");
        try {
            JsonNode range = metadata == null || lacking.isEmpty()
                    ? null
                    : new ObjectMapper().readTree(metadata).at("/index_columns/0");
            return range != null
                            && range.has("start")
                            && lacking.contains(Words.fold(range.path("name").asText("index")))
                    ? range
                    : null;
        } catch (JsonProcessingException foreign) {
            return null;
        }
    }

    static ParquetRows open(Path path, String name, Selection selection) throws IOException {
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
            return new ParquetRows(file, name, selection);
        } catch (RuntimeException failure) {
            file.close();
            if (failure instanceof BadInputException) {
                throw failure;
            }
            throw damaged(failure);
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
            if (index != null) {
                selection.put(index.slot, ParquetCells.whole(index.start + (row - 1) * index.step));
            }
            for (int i = 0; i < readers.size(); i++) {
                if (i == 0 || slots.get(i).isNeeded()) {
                    put(readers.get(i), slots.get(i), ticks.get(i));
                }
            }
            return true;
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError failure) {
            throw damaged(failure);
        }
    }

    private void put(ColumnReader reader, Selection.Slot slot, double ticksPerSecond) {
        if (reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel()) {
            Cell cell = ParquetCells.of(reader, ticksPerSecond);
            if (!cell.equals(Cell.Text.EMPTY)) {
                selection.put(slot, cell);
            }
        }
        reader.consume();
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

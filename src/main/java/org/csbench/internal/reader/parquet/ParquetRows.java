package org.csbench.internal.reader.parquet;

import static org.csbench.internal.core.text.Guards.refuseIf;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.schema.MessageType;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.RowCursor;
import org.csbench.internal.reader.layout.Layout;
import org.csbench.internal.reader.select.Selection;
import org.jspecify.annotations.Nullable;

/** The rows of the Parquet files that make one table, a row group at a time, from the needed columns alone. */
public final class ParquetRows implements RowCursor {
    private final List<Path> parts;
    private final Selection selection;
    private final List<Needed> needed = new ArrayList<>();
    private int part;
    private ParquetFileReader file;
    private List<ColumnReader> readers = List.of();
    private long leftInGroup;
    private long row;
    private @Nullable RangeIndex index;

    /** The ticks to a second are 0 if the column holds no durations. */
    private record Needed(ColumnDescriptor column, Selection.Slot slot, double ticks) {}

    /** The index of a pandas table, if it counts evenly, is in the metadata alone. */
    private record RangeIndex(Selection.Slot slot, long start, long step) {}

    public ParquetRows(List<Path> parts, Selection selection) throws IOException {
        this.parts = parts;
        this.selection = selection;
        file = open(parts.get(0));
        try {
            choose(selection.file);
        } catch (RuntimeException failure) {
            file.close();
            throw damaged(failure);
        }
    }

    /** Finds the chosen columns in the part that is open. */
    private void choose(String source) {
        FileMetaData about = file.getFileMetaData();
        List<ColumnDescriptor> columns = new ArrayList<>();
        List<String> names = new ArrayList<>();
        boolean unnamed = selection.columns.numbers().contains("");
        for (ColumnDescriptor column : about.getSchema().getColumns()) {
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
        Map<String, Double> units =
                ArrowDurations.ticks(about.getKeyValueMetaData().get("ARROW:schema"));
        JsonNode range = wantedRange(names, about.getKeyValueMetaData().get("pandas"));
        if (range != null) {
            names.add(range.path("name").asText("index"));
        }
        List<Selection.Slot> all = Layout.named(source, names).slots(selection);
        index = range == null
                ? null
                : new RangeIndex(
                        all.get(columns.size()),
                        range.path("start").asLong(),
                        range.path("step").asLong(1));
        needed.clear();
        for (int i = 0; i < columns.size(); i++) {
            boolean isList = columns.get(i).getMaxRepetitionLevel() > 0;
            refuseIf(
                    isList && all.get(i).targets().length > 0,
                    source + ": the column " + Words.quote(names.get(i)) + " holds lists, not one value a row");
            // The first column may hold labels.
            if (!isList && (needed.isEmpty() || all.get(i).isNeeded())) {
                needed.add(new Needed(columns.get(i), all.get(i), units.getOrDefault(names.get(i), 0.0)));
            }
        }
        file.setRequestedSchema(needed.stream().map(Needed::column).toList());
        for (BlockMetaData group : file.getRowGroups()) {
            group.getColumns().forEach(chunk -> ParquetCodecs.requireKnown(chunk.getCodec(), source));
        }
    }

    /** The description of the index, if the user names it and no column has its name. */
    private @Nullable JsonNode wantedRange(List<String> names, @Nullable String pandas) {
        Set<String> lacking = selection.columns.all().stream().map(Words::fold).collect(Collectors.toSet());
        names.stream().map(Words::fold).forEach(lacking::remove);
        if (pandas == null || lacking.isEmpty()) {
            return null;
        }
        try {
            JsonNode range = new ObjectMapper().readTree(pandas).at("/index_columns/0");
            String name = Words.fold(range.path("name").asText("index"));
            return range.has("start") && lacking.contains(name) ? range : null;
        } catch (JsonProcessingException foreign) {
            return null;
        }
    }

    private static ParquetFileReader open(Path path) throws IOException {
        ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new ParquetCodecs())
                .usePageChecksumVerification(true)
                .build();
        try {
            return ParquetFileReader.open(new LocalInputFile(path), options);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            throw damaged(failure);
        }
    }

    @Override
    public boolean next() throws IOException {
        try {
            while (leftInGroup == 0) {
                PageReadStore group = file.readNextRowGroup();
                if (group != null) {
                    MessageType schema = file.getFileMetaData().getSchema();
                    GroupConverter unused = new DummyRecordConverter(schema).getRootConverter();
                    ColumnReadStore store = new ColumnReadStoreImpl(
                            group, unused, schema, file.getFileMetaData().getCreatedBy());
                    readers = needed.stream()
                            .map(Needed::column)
                            .map(store::getColumnReader)
                            .toList();
                    leftInGroup = group.getRowCount();
                } else if (part + 1 < parts.size()) {
                    file.close();
                    row = 0;
                    file = open(parts.get(++part));
                    choose(parts.get(part).toString());
                } else {
                    return false;
                }
            }
            leftInGroup--;
            row++;
            selection.clear();
            if (index != null) {
                selection.put(index.slot, ParquetCells.whole(index.start + (row - 1) * index.step));
            }
            for (int i = 0; i < readers.size(); i++) {
                if (i == 0 || needed.get(i).slot.isNeeded()) {
                    put(readers.get(i), needed.get(i));
                }
            }
            return true;
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError failure) {
            throw damaged(failure);
        }
    }

    private void put(ColumnReader reader, Needed use) {
        boolean isNull = reader.getCurrentDefinitionLevel() < use.column.getMaxDefinitionLevel();
        Cell cell = isNull ? Cell.Text.EMPTY : ParquetCells.of(reader, use.ticks);
        if (!cell.equals(Cell.Text.EMPTY)) {
            selection.put(use.slot, cell);
        }
        reader.consume();
    }

    /** A refusal of ours is thrown as it is. */
    private static IOException damaged(Throwable failure) {
        if (failure instanceof BadInputException refusal) {
            throw refusal;
        }
        String cause = failure instanceof OutOfMemoryError
                ? ", or a row group does not fit in memory; give Java more, as in java -Xmx4g"
                : " or encrypted";
        return new IOException("the Parquet file is damaged" + cause, failure);
    }

    @Override
    public String place() {
        return (parts.size() == 1 ? "" : parts.get(part).getFileName() + ", ") + "row " + Math.max(1, row);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}

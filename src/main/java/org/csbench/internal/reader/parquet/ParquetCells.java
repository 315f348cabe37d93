package org.csbench.internal.reader.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.HexFormat;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Names;

/** Gives each of Parquet's types its kind of cell. */
final class ParquetCells {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private ParquetCells() {}

    /** A float is read by its shortest decimal, so that 0.1 stays 0.1. */
    static Cell of(ColumnReader reader, double ticksPerSecond) {
        PrimitiveType type = reader.getDescriptor().getPrimitiveType();
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        if (ticksPerSecond > 0) {
            String text = Long.toString(reader.getLong());
            return new Cell.Elapsed(text, text, (double) reader.getLong() / ticksPerSecond);
        }
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> new Cell.Text(Boolean.toString(reader.getBoolean()));
            case DOUBLE ->
                Double.isNaN(reader.getDouble()) ? Cell.Text.EMPTY : new Cell.Numeric(reader.getDouble(), null);
            case FLOAT -> number(Float.toString(reader.getFloat()));
            case INT32 ->
                meaning == null
                        ? whole(reader.getInteger())
                        : annotated(meaning, type.stringifier().stringify(reader.getInteger()));
            case INT64 ->
                meaning == null
                        ? whole(reader.getLong())
                        : annotated(meaning, type.stringifier().stringify(reader.getLong()));
            case INT96 -> timestamp(reader.getBinary());
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                meaning == null
                        ? bytes(reader.getBinary())
                        : annotated(meaning, type.stringifier().stringify(reader.getBinary()));
        };
    }

    /** The stringifier applies a decimal's scale and an integer's lack of sign, and writes dates as dates. */
    private static Cell annotated(LogicalTypeAnnotation meaning, String text) {
        if (meaning instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation) {
            return new Cell.Label(Names.ofValue(text), text, "it is a time");
        }
        return meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation
                        || meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation
                        || meaning instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation
                ? number(text)
                : new Cell.Text(text);
    }

    /** The older form holds the nanoseconds of the day, and then the Julian day. */
    private static Cell timestamp(Binary value) {
        ByteBuffer bytes = ByteBuffer.wrap(value.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
        LocalDate day = LocalDate.ofEpochDay(bytes.getInt(Long.BYTES) - JULIAN_DAY_OF_1970);
        String name = Names.ofMoment(day.atStartOfDay().plusNanos(bytes.getLong(0)));
        return new Cell.Label(name, value.toStringUsingUTF8(), "it is a time");
    }

    /** Older writers leave their strings unmarked. Other bytes are named in hexadecimal, which keeps any two apart. */
    private static Cell bytes(Binary value) {
        String text = value.toStringUsingUTF8();
        return text.chars().anyMatch(c -> c == '\uFFFD' || Character.isISOControl(c))
                ? new Cell.Label("0x" + HexFormat.of().formatHex(value.getBytes()), text, "it is raw bytes")
                : new Cell.Text(text);
    }

    static Cell whole(long value) {
        return new Cell.Numeric((double) value, Long.toString(value));
    }

    private static Cell number(String text) {
        return new Cell.Numeric(Double.parseDouble(text), text);
    }
}

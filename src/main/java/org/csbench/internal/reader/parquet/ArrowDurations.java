package org.csbench.internal.reader.parquet;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.apache.arrow.flatbuf.Duration;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Type;
import org.jspecify.annotations.Nullable;

/** Parquet has no type for a duration, so Arrow's writers store its ticks, and their unit in a schema of their own. */
final class ArrowDurations {
    /** A message's marker and length come before it. */
    private static final int PREFIX = 8;

    private ArrowDurations() {}

    /** The ticks to a second, for each column of durations by its dotted name. */
    static Map<String, Double> ticks(@Nullable String encodedSchema) {
        Map<String, Double> ticks = new HashMap<>();
        if (encodedSchema != null) {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(encodedSchema));
            // Before Arrow 0.15 there was no marker.
            bytes.position(bytes.getInt(0) == -1 ? PREFIX : Integer.BYTES);
            collect(((Schema) Message.getRootAsMessage(bytes).header(new Schema())).fieldsVector(), "", ticks);
        }
        return ticks;
    }

    private static void collect(Field.@Nullable Vector fields, String prefix, Map<String, Double> ticks) {
        for (int i = 0; fields != null && i < fields.length(); i++) {
            Field field = fields.get(i);
            if (field.typeType() == Type.Duration) {
                // The units are numbered from seconds to nanoseconds.
                ticks.put(prefix + field.name(), Math.pow(1000, ((Duration) field.type(new Duration())).unit()));
            }
            collect(field.childrenVector(), prefix + field.name() + ".", ticks);
        }
    }
}

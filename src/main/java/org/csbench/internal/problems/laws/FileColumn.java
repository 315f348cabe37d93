package org.csbench.internal.problems.laws;

import static org.csbench.internal.core.text.Guards.require;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.csbench.Interval;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.DataFile;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.reader.select.SelectedRows;

/** A column of a data file, scaled to [0,1] and drawn with replacement (resample) or without (shuffle). */
final class FileColumn {
    private FileColumn() {}

    static Distribution of(Spec spec, Path base) {
        List<String> words = spec.words();
        spec.demand(List.of(1, 2, 4).contains(words.size()), "FILE, FILE,COLUMN or FILE,COLUMN,LO,HI");
        Interval range = words.size() == 4
                ? new Interval(Spec.number(words.get(2)), Spec.number(words.get(3)))
                : new Interval(0, 1);
        require(range.width() > 0 && Double.isFinite(range.width()), "LO must be below HI");
        String column = words.size() > 1 ? words.get(1) : "";
        boolean replaces = spec.family().equals("resample");
        String name = spec.family() + ":" + String.join(",", words);
        String label = (column.isEmpty() ? words.get(0) : column) + (replaces ? ", resampled" : ", shuffled");
        double[] values;
        try {
            values = read(Source.of(words.get(0), base.resolve(words.get(0))), column, range);
        } catch (BadInputException fault) {
            String cause = String.valueOf(fault.getMessage())
                    .replace("--range LO,HI", spec.family() + ":FILE,COLUMN,LO,HI")
                    .replace("with --column", "with " + spec.family() + ":FILE,COLUMN");
            // The other hints name flags of the analysis commands, which a distribution does not have.
            throw new IllegalArgumentException(cause.replaceFirst("; [^;]*--[a-z].*", ""), fault);
        }
        double mean = DoubleStream.of(values).sum() / values.length;
        String data = "#" + digestOf(values);
        if (replaces) {
            DoubleUnaryOperator cdf = Distribution.shareAtMost(values);
            return new Distribution(name, label, data, mean, 0, Long.MAX_VALUE, null, cdf, seed -> {
                LegacyRandom random = new LegacyRandom(seed);
                return () -> values[random.below(values.length)];
            });
        }
        return new Distribution(name, label, data, mean, 0, values.length, null, null, seed -> {
            Shuffle order = new Shuffle(values.length, seed);
            return () -> values[order.getAsInt()];
        });
    }

    private static double[] read(Source source, String column, Interval range) {
        DoubleStream.Builder values = DoubleStream.builder();
        try (SelectedRows file = DataFile.open(source, new ReadOptions(range), Columns.one(column), Notes.NONE, null)) {
            for (Row row = file.next(); row != null; row = file.next()) {
                values.add((row.numbers[0] - range.lower()) / range.width());
            }
        }
        return values.build().toArray();
    }

    private static String digestOf(double[] values) {
        MessageDigest digest = Digests.sha256();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);
        for (double value : values) {
            digest.update(bytes.putDouble(0, value).array());
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}

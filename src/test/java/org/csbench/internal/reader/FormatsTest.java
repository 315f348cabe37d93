package org.csbench.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.csbench.internal.reader.Reading.UNIT;
import static org.csbench.internal.reader.Reading.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.reader.cells.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks and Parquet files, as other programs wrote them. */
class FormatsTest {
    private static final List<Double> VALUES = List.of(0.25, 1.0, 0.123);

    static byte[] fixture(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/data", name));
    }

    private static ReadOptions sheet(String name) {
        ReadOptions options = new ReadOptions(UNIT.range);
        options.decimal = ReadOptions.Decimal.COMMA;
        options.sheet = name;
        return options;
    }

    private static void refused(byte[] bytes, String column, ReadOptions options, String... causes) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(bytes, column, options))
                .withMessageContainingAll(causes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "gzip", "zstd", "lz4"})
    void readsEachTypeOfParquetColumn(String codec) throws IOException {
        byte[] bytes = fixture(codec + ".parquet");
        for (String column : List.of("score", "single", "price", "nested.score", "text")) {
            assertThat(read(bytes, column, sheet(null)).values()).as(column).isEqualTo(VALUES);
        }
        assertThat(read(BytesTest.gzip(bytes), "2", UNIT).notes()).contains("'user_id' repeats", "row 3");
        refused(bytes, "ok", UNIT, "row 2", "missing");
        refused(bytes, "day", UNIT, "'2030-01-01'", "not a number");
        refused(bytes, "scroe", UNIT, "did you mean 'score'");
    }

    @Test
    void namesACodecThatItLacks() throws IOException {
        refused(fixture("brotli.parquet"), "score", UNIT, "BROTLI");
    }

    @Test
    void findsTheTableInASheet() throws IOException {
        byte[] book = fixture("book.xlsx");
        Reading reading = read(book, "score", UNIT);
        assertThat(reading.values()).isEqualTo(VALUES);
        assertThat(reading.notes()).contains("sheet 'Scores'", "line 3 is taken as the header");
        assertThat(read(book, "score", sheet("scores")).values()).isEqualTo(VALUES);
        assertThat(read(book, "2024", UNIT).values()).containsExactly(1.0, 0.0, 1.0);
        refused(book, "day", UNIT, "row 2", "'mon'");
        refused(book, "score", sheet("Sums"), "row 4", "'Total'");
        refused(book, "score", sheet("Formulas"), "row 3", "no saved result");
        refused(book, "score", sheet("Scoers"), "did you mean 'Scores'");
    }

    @Test
    void refusesAWorkbookThatInflatesTooFar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(new byte[20_000_000]);
        }
        refused(bytes.toByteArray(), "score", UNIT, "inflates beyond the limit");
    }
}

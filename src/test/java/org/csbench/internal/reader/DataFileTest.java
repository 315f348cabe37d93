package org.csbench.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.csbench.internal.reader.Reading.UNIT;
import static org.csbench.internal.reader.Reading.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.csbench.Interval;
import org.csbench.internal.reader.ReadOptions.Decimal;
import org.csbench.internal.reader.ReadOptions.Percent;
import org.csbench.internal.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
    private static final List<Double> VALUES = List.of(0.25, 1.0, 0.123);
    private static final Interval WIDE = new Interval(-1e7, 1e7);

    static Stream<String> withAColumnNamedScore() {
        return Stream.of(
                "id,score\n1,0.25\n2,1\n3,0.123\n",
                "id,score\r\n1,0.25\r\n2,1\r\n3,0.123",
                "id,score\r1,0.25\r2,1\r3,0.123\r",
                "id;score\n1;0,25\n2;1\n3;0,123\n",
                "name, first;score\na, b;0.25\nc;1\nd;0.123\n",
                "id\tscore\n1\t0,25\n2\t1\n3\t0,123\n",
                "id|score\n1|.25\n2|1.\n3|1.23E-1\n",
                "\"id\",\"score\"\n\"1\",\"0,25\"\n\"2\",\"1\"\n\"3\",\"0,123\"\n",
                "id, \"a, b\", SCORE \n1, \"x, y\", 0.25\n2, z, \u00a01\n3, \"w\" , 0.123 \n",
                "\"two\r\nlines\",Score\n\"a\n\"\"b\"\"\",0.25\n5\" nail,1\nc,0.123\n",
                "Survey, March 2024\n\nExported,2024-03-01\nid,score\n1,0.25\n2,1\n3,0.123\n",
                "Score\nid,score\n1,0.25\n2,1\n3,0.123\n",
                "sep=;\nid;score;\n1;0.25;\n\n ; ;\n2;1;\n3;0.123;\n;;\n",
                "id,score\n1,25%\n2,YES\n3,12.3 %\n",
                "id,score\n1,０.２５\n2,True\n3,+0.123\n",
                "score\n0,25\n1\n0,123\n",
                "{\"id\":1,\"Score\":0.25}\r\n\r\n{\"score\":true,\"x\":[{\"score\":0}]}\n{\"score\":\"12.3%\"}");
    }

    @ParameterizedTest
    @MethodSource
    void withAColumnNamedScore(String text) {
        assertThat(read(text, "score", UNIT).values()).isEqualTo(VALUES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.25\n1\n0.123\n",
                "\n\n0.25\n  \n1\n0.123",
                "y\n0.25\n1\n0.123\n",
                "My scores\ny\n0.25\n1\n0.123\n",
                "Scores\n\ny\n0,25\n1\n0,123\n",
                "y,\n0.25,\n1,\n0.123,\n",
                "\"0,25\"\n1\n\"0,123\"\n",
                "{\"y\":{\"z\":0.25}}\n{\"y\":{\"z\":1}}\n{\"y\":{\"z\":0.123}}\n"
            })
    void findsTheOnlyColumn(String text) {
        assertThat(read(text, "", UNIT).values()).isEqualTo(VALUES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAnyEncodingWithItsMark(String encoding) throws IOException {
        byte[] bytes = "\uFEFFid;qualité\r\n1;0,25\r\n2;1\r\n3;0,123\r\n".getBytes(Charset.forName(encoding));
        assertThat(read(bytes, "QUALITÉ", UNIT).values()).isEqualTo(VALUES);
        assertThat(read(gzip(bytes), "qualité", UNIT).values()).isEqualTo(VALUES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsAnEncodingWithNoMark(String encoding) {
        byte[] bytes = "qualité\n0.25\n1\n0.123\n".getBytes(Charset.forName(encoding));
        assertThat(read(bytes, "qualité", UNIT).values()).isEqualTo(VALUES);
    }

    @Test
    void readsEveryMemberOfAGzipFileAndRefusesACutOne() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(gzip("0.25\n".getBytes(StandardCharsets.UTF_8)));
        joined.write(gzip("1\n0.123\n".getBytes(StandardCharsets.UTF_8)));
        assertThat(read(joined.toByteArray(), "", UNIT).values()).isEqualTo(VALUES);
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(Arrays.copyOf(joined.toByteArray(), joined.size() - 9), "", UNIT));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }

    /** Lines of every length put a line end, and a key that has changed places, on each side of a buffer's edge. */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void countsJsonLinesOfAnyLengthAndOrder(String lineEnd) {
        int lines = 3_000;
        String text = IntStream.range(0, lines)
                .mapToObj(i -> (i % 3 == 0 ? "{\"Y\":%d,\"x\":\"%s\"}" : "{\"x\":\"%2$s\",\"y\":%1$d}")
                        .formatted(i, "z".repeat(i * 7 % 9_000)))
                .collect(Collectors.joining(lineEnd, "", lineEnd));
        assertThat(read(text, "y", ReadOptions.within(WIDE)).values())
                .isEqualTo(IntStream.range(0, lines).asDoubleStream().boxed().toList());
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(text + lineEnd + "{}{}", "y", ReadOptions.within(WIDE)))
                .withMessageStartingWith("data.csv, line " + (lines + 2) + ": ");
    }

    @Test
    void saysWhatItPassedOver() {
        ReadOptions skipping = new ReadOptions(UNIT.range(), 0, Decimal.AUTO, Percent.AUTO, true);
        Reading reading = read("A title\n\nid,y\n1,0.5\n,\n2,\n3,NA\n\n4,1\n", "y", skipping);
        assertThat(reading.values()).containsExactly(0.5, 1.0);
        assertThat(reading.notes())
                .contains("line 3 is taken as the header", "2 empty rows", "skipped 2 rows", "line 6", "bias");
    }

    @Test
    void obeysWhatTheUserStates() {
        assertThat(read("2024\n1\n", "", stating(ReadOptions.HAS_HEADER, Decimal.AUTO))
                        .values())
                .containsExactly(1.0);
        assertThat(read("7\n8\n9\n", "", stating(2, Decimal.AUTO)).values()).containsExactly(9.0);
        assertThat(read("0,5\n1,234\n", "", stating(0, Decimal.COMMA)).values()).containsExactly(0.5, 1.234);
        assertThat(read("y\n1,234\n", "", stating(0, Decimal.POINT)).values()).containsExactly(1234.0);
        assertThat(read("y\n1.234\n", "", stating(0, Decimal.COMMA)).values()).containsExactly(1234.0);
        assertThat(read("1,0\n0,1\n", "1", UNIT).values()).containsExactly(1.0, 0.0);
        assertThat(read("id,2024\na,1\n", "2024", UNIT).values()).containsExactly(1.0);
        ReadOptions points = new ReadOptions(WIDE, 0, Decimal.AUTO, Percent.NUMBER, false);
        assertThat(read("25%\n", "", points).values()).containsExactly(25.0);
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read("y\n1\n", "", stating(ReadOptions.NO_HEADER, Decimal.AUTO)))
                .withMessageContaining("line 1: 'y' is not a number");
    }

    @Test
    void readsThousandsMarksThatExplainThemselves() {
        assertThat(read("y\n1,234.5\n2,000\n−1 000\n", "", ReadOptions.within(WIDE))
                        .values())
                .containsExactly(1234.5, 2000.0, -1000.0);
        assertThat(read("y\n1.234.567\n0,5\n", "", ReadOptions.within(WIDE)).values())
                .containsExactly(1234567.0, 0.5);
    }

    private static ReadOptions stating(long header, Decimal decimal) {
        return new ReadOptions(WIDE, header, decimal, Percent.AUTO, false);
    }

    static Stream<Arguments> refuses() {
        return Stream.of(
                Arguments.of("", "", 1, "empty"),
                Arguments.of("y\n", "", 2, "no data"),
                Arguments.of("y\n1\n\n1e8\n", "", 4, "--range"),
                Arguments.of("NaN\n1\n", "", 1, "--skip-missing"),
                Arguments.of("1\nInfinity\n", "", 2, "not a number"),
                Arguments.of("1\n0x1p-1\n", "", 2, "not a number"),
                Arguments.of("1\n1d\n", "", 2, "not a number"),
                Arguments.of("y\noops\n1\n", "", 2, "--header 2"),
                Arguments.of("0.5x\n1\n", "", 1, "--header 1"),
                Arguments.of("a,y\r\n\"x\r\ny\",1\r\nb,oops\r\n", "y", 4, "'oops' in column 'y' is not a number"),
                Arguments.of("a,y\n1,1\n2,\n", "y", 3, "--skip-missing"),
                Arguments.of("a,y\n1,1\n2\n", "y", 3, "missing"),
                Arguments.of("a,y\n1,0,5\n", "y", 2, "3 cells"),
                Arguments.of("a,y\n1,1\n", "", 1, "--column"),
                Arguments.of("a,score\n1,1\n", "scor", 1, "did you mean 'score'"),
                Arguments.of("y,y\n1,1\n", "y", 1, "2 columns are named"),
                Arguments.of("0,5\n0,25\n", "", 1, "--decimal comma"),
                Arguments.of("y\n1,234\n", "", 2, "--decimal"),
                Arguments.of("y\n1.234\n0,5\n", "", 3, "earlier values have a point"),
                Arguments.of("a;y\nb;1.234\n", "y", 2, "--decimal"),
                Arguments.of("a,y\nb,NA\nc,1\n", "2", 2, "missing"),
                Arguments.of("// a comment\n\n{\"y\":\"x\"}", "y", 3, "not a number"),
                Arguments.of("y\n25%\n", "", 2, "--percent"),
                Arguments.of("y,a\n1,b\n1,\"open\n0,c\n", "y", 3, "never closed"),
                Arguments.of("y, a\n1, b\n1, \"open\n0, c\n", "y", 3, "never closed"),
                Arguments.of("a,y\nb,0.25\nc,0.5\nTotal,0.75\n\n", "y", 4, "total"),
                Arguments.of("PK\3\4....", "", 0, "save the table as CSV"),
                Arguments.of("[{\"y\":1}]", "y", 1, "one object on each line"),
                Arguments.of("{\"y\":1}\n{\"y\":", "y", 2, "JSON"),
                Arguments.of("{\"y\":1}\n{\"y\":null}", "y", 2, "--skip-missing"),
                Arguments.of("{\"y\":1,\"Y\":0}", "y", 1, "twice"),
                Arguments.of("{\"y\":1,\"z\":0}", "", 1, "--column"),
                Arguments.of("{\"y\":" + "[".repeat(10_000), "y", 1, "nesting"),
                Arguments.of("y".repeat(Limits.LINE_LENGTH + 1), "", 1, "limit"),
                Arguments.of("1\n1\n" + "1".repeat(3 * Limits.LINE_LENGTH), "", 3, "limit"),
                Arguments.of("{\"y\":1}\n{\"y\":\"" + "1".repeat(2 * Limits.LINE_LENGTH), "y", 2, "length"),
                Arguments.of("y,".repeat(Limits.COLUMNS + 1), "y", 1, "limit of 20000 columns"),
                Arguments.of("1\n1\n".replace("\n", ",1\n") + "1,".repeat(Limits.COLUMNS + 1), "1", 3, "columns"));
    }

    @ParameterizedTest(name = "{index}: {3}")
    @MethodSource
    void refuses(String text, String column, int line, String cause) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(text, column, ReadOptions.within(WIDE)))
                .withMessageStartingWith(line == 0 ? "data.csv: " : "data.csv, line " + line + ": ")
                .withMessageContaining(cause);
    }
}

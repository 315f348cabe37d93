package org.csbench.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.csbench.internal.reader.Reading.UNIT;
import static org.csbench.internal.reader.Reading.read;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.ReadOptions.Decimal;
import org.csbench.internal.reader.cells.ReadOptions.Percent;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.reader.select.SelectedRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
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
                "id;score\n1;0,25 €\n2;1€\n3;€ 0,123\n",
                "note,score\n\"Dear sir, well\nyours\",0.25\nb,1\nc,0.123\n",
                "[\n {\"score\": 0.25},\n {\"id\": 2,\n \"score\": 1}, {\"score\": 0.123}\n]\n",
                "{\"id\":{\"0\":1,\"1\":2,\"2\":3},\"score\":{\"0\":0.25,\"1\":1.0,\"2\":0.123}}",
                "{\"a\":{\"id\":1,\"score\":0.25},\"b\":{\"id\":2,\"score\":1},\"c\":{\"id\":3,\"score\":0.123}}",
                "{\"columns\":[\"id\",\"score\"],\"index\":[0,1,2],\"data\":[[1,0.25],[2,1],[3,0.123]]}",
                "{\"schema\":{\"fields\":[{\"name\":\"score\"}]},\"data\":[{\"score\":0.25},{\"score\":1},{\"score\":0.123}]}",
                "{\"model\":\"m\",\"id\":[1,2,3],\"score\":[0.25,1,0.123]}",
                "{\"score\":0.25}\n\uFEFF{\"score\":1}\n{\"score\":0.123}\n",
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
                "[0.25, 1, 0.123]",
                "{\"0\":0.25,\"1\":1,\"2\":0.123}",
                "{\"y\":{\"0\":0.25,\"1\":1,\"2\":0.123}}",
                "y,\n0.25,\n1,\n0.123,\n",
                "\"0,25\"\n1\n\"0,123\"\n",
                "{\"y\":{\"z\":0.25}}\n{\"y\":{\"z\":1}}\n{\"y\":{\"z\":0.123}}\n"
            })
    void findsTheOnlyColumn(String text) {
        assertThat(read(text, "", UNIT).values()).isEqualTo(VALUES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t/f/T|''|1 0 1",
                "pass/FAIL/passed|''|1 0 1",
                "t/0.5|''|0.5",
                "y/n/y|y|0 1",
                "id,ok/a,t/b,f|2|1 0",
                "a,t/b,f|2|1 0",
                ",0/a,0.5/b,1|2|0.5 1",
                "0,1,2/0.1,0.2,0.3|3|0.3",
                "name,2023,2024/a,1,0|3|0",
                "A title//id,0.5,0.9/1,0,1|3|1",
                "a,1/b,0|2|1 0",
                "y,note/1/2,late/3|y|1 2 3",
                "y/1.234/950/0.5|y|1.234 950 0.5",
                "y/1//2//3//4//5//6//7|y|1 2 3 4 5 6 7",
                "0,1/1,0|2|1 0",
                "y/$12.50/-$3/($4.00)/$-1|y|12.5 -3 -4 -1",
                "y/12 USD/USD 3|y|12 3",
                "kind,y/good,1/average,0/poor,1/average,1/good,0|y|1 0 1 1 0",
                "film,y/Up,3/Total Recall,5/Her,4|y|3 5 4"
            })
    void tellsDataFromHeadersAndLabels(String lines, String column, String values) {
        Reading reading = read(lines.replace('/', '\n'), column, new ReadOptions(WIDE));
        assertThat(reading.values())
                .isEqualTo(Stream.of(values.split(" ")).map(Double::valueOf).toList());
        assertThat(reading.notes()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,y/b,1/c,5/Std,2/Max,5|y|--keep-totals",
                "y/1/2/6/9|y|may be chance",
                "y/1.234/2/3.456|y|--decimal",
                "a;y/b;1,234/c;2,500|y|--decimal"
            })
    void warnsOfWhatMayBeMisread(String lines, String column, String warning) {
        assertThat(read(lines.replace('/', '\n'), column, new ReadOptions(WIDE)).notes())
                .contains("warning", warning);
    }

    @Test
    void watchesIdsInBoundedMemoryAndOnlyWhereTheyNameUnits() {
        String distinct =
                IntStream.range(0, 300_000).mapToObj(id -> id + ",e1,no,1\n").collect(Collectors.joining());
        assertThat(read("user,experiment_id,paid,y\n" + distinct, "y", UNIT).notes())
                .doesNotContain("doubt");
        assertThat(read(
                                "user,experiment_id,paid,y\n" + distinct
                                        + distinct.substring(distinct.indexOf("299000")),
                                "y",
                                UNIT)
                        .notes())
                .contains("'user' repeats");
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
        assertThat(read(text, "y", new ReadOptions(WIDE)).values())
                .isEqualTo(IntStream.range(0, lines).asDoubleStream().boxed().toList());
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(text + lineEnd + "{}{}", "y", new ReadOptions(WIDE)))
                .withMessageStartingWith("data.csv, line " + (lines + 2) + ": ");
    }

    @ParameterizedTest
    @CsvSource({
        "0.3333,0.333333333333,5.1e-5",
        "33.30%,0.33304,5.1e-5",
        "2.5e-3,0.00254,5.1e-5",
        "1.0000001,1,2e-7",
        "0.009999999776482582,0.01,1e-9",
        "0.33333333333333331,0.3333333333333333,1e-16",
        "1.0,1,0"
    })
    void boundsTheRoundingOfANumber(String printed, double meant, double most) {
        Source source = Source.of("log", new ByteArrayInputStream(printed.getBytes(StandardCharsets.UTF_8)));
        try (SelectedRows rows =
                DataFile.open(source, new ReadOptions(new Interval(0, 2)), Columns.one(""), Notes.NONE, null)) {
            Row row = rows.next();
            assertThat(row.rounding(0)).isBetween(Math.abs(row.numbers[0] - meant), most);
        }
    }

    @Test
    void saysWhatItPassedOver() {
        ReadOptions skipping = Reading.options(UNIT.range, 0, Decimal.AUTO, Percent.AUTO, true);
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
        ReadOptions points = Reading.options(WIDE, 0, Decimal.AUTO, Percent.NUMBER, false);
        assertThat(read("25%\n", "", points).values()).containsExactly(25.0);
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read("x\n1\n", "", stating(ReadOptions.NO_HEADER, Decimal.AUTO)))
                .withMessageContaining("line 1: 'x' is not a number");
    }

    @Test
    void readsThousandsMarksThatExplainThemselves() {
        assertThat(read("y\n1,234.5\n2,000\n−1 000\n", "", new ReadOptions(WIDE))
                        .values())
                .containsExactly(1234.5, 2000.0, -1000.0);
        assertThat(read("y\n1.234.567\n0,5\n", "", new ReadOptions(WIDE)).values())
                .containsExactly(1234567.0, 0.5);
    }

    private static ReadOptions stating(long header, Decimal decimal) {
        return Reading.options(WIDE, header, decimal, Percent.AUTO, false);
    }

    static Stream<Arguments> refuses() {
        return Stream.of(
                Arguments.of("", "", 1, "empty"),
                Arguments.of("y\n", "", 2, "no data"),
                Arguments.of("y\n1\n\"\"\n0\n", "", 3, "--fill 0"),
                Arguments.of("0,1,2\n1,0,1\n", "2", 1, "--header or --no-header"),
                Arguments.of("model,0.1,0.5\na,0.3,0.2\n", "2", 1, "--header or --no-header"),
                Arguments.of("a,y\nb,1\nc,2\nd,6\ne,2\nf,4\n,3\n", "y", 7, "--keep-totals"),
                Arguments.of("y\n100\n200\n600\n900\n", "y", 5, "--keep-totals"),
                Arguments.of("a,y\nAll,3\nb,1\nc,2\nd,6\n", "y", 2, "--keep-totals"),
                Arguments.of("y\n1.234\n950\n", "y", 0, "--decimal"),
                Arguments.of("a,y,z\n1,2\n3,4,5\n", "y", 2, "shifted"),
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
                Arguments.of("PK\3\4....", "", 0, "save the table as CSV"));
    }

    static Stream<Arguments> refusesMore() {
        return Stream.of(
                Arguments.of("[{\"y\":1}]\n[{\"y\":1}]", "y", 1, "more follows"),
                Arguments.of("[{\"y\":1},\n{\"y\":0}", "y", 2, "not valid JSON"),
                Arguments.of("{\"y\":[[1]]}\n{\"y\":[0]}", "y", 1, "holds a list"),
                Arguments.of("y\n91ms\n340\n", "y", 3, "no unit of time"),
                Arguments.of("y\n340\n91ms\n", "y", 3, "has a unit of time"),
                Arguments.of("y\n5m\n", "y", 2, "not a number"),
                Arguments.of("y\n12:30\n", "y", 2, "not a number"),
                Arguments.of("y\n1,234 ms\n", "y", 2, "--decimal"),
                Arguments.of("y\n1.234 ms\n744 ms\n", "y", 0, "--decimal"),
                Arguments.of("{\"y\":1}\n{\"y\":Infinity}", "y", 2, "not a finite number"),
                Arguments.of("{\"dash\":1}\n{\"dash\":1}", "label", 1, "missing among 'dash'; --skip"),
                Arguments.of("y\n1\n0\ny\n1\n", "", 4, "as the values above"),
                Arguments.of("y\n$1\n€2\n", "", 3, "another currency"),
                Arguments.of("y\nC\nI\n", "y", 2, "--map"),
                Arguments.of("a line of a title\n".repeat(150) + "a,y\nb,1\n", "y", 151, "limit is 100 lines"),
                Arguments.of("a line of a title\n".repeat(150) + "1\n", "", 151, "limit is 100 lines"),
                Arguments.of("setting,12\n".repeat(150) + "a,y\nb,1\n", "y", 151, "limit is 100 lines"),
                Arguments.of("y,a\n1,x\n1,\"big\n0,small\n1,24\"\n", "y", 3, "joins 3 lines"),
                Arguments.of("a,b,y\nx,\"big,t\nx,24\",f\n", "y", 2, "joins 2 lines"),
                Arguments.of("a,y\nb,1\nc,0\nAll,0.5\n", "y", 4, "--keep-totals"),
                Arguments.of(
                        "d,a,y\nmon,b,1\nmon,c,2\nmon,Total,3\ntue,b,2\ntue,c,2\ntue,Total,4\n",
                        "y",
                        4,
                        "--keep-totals"),
                Arguments.of(
                        "{\"a\":\"b\",\"y\":1}\n{\"a\":\"c\",\"y\":2}\n{\"a\":\"Total\",\"y\":3}\n",
                        "y",
                        3,
                        "--keep-totals"),
                Arguments.of("a,y\nTOTAL:,3\nb,1\nc,2\n", "y", 2, "--keep-totals"),
                Arguments.of("a,y\nb,1\nc,2\nMarch total,3\nb,2\nc,2\nApril total,4\n", "y", 4, "--keep-totals"),
                Arguments.of("i,a,y\n1,b,1\n2,c,2\n3,Sum,3\n4,Mean,1.5\n", "y", 4, "--keep-totals"),
                Arguments.of("a;y\nb;1\nc;2\nGesamt;3\nStand: heute;\n", "y", 4, "--keep-totals"),
                Arguments.of("{\"y\":1}\n{\"y\":", "y", 2, "JSON"),
                Arguments.of("{\"y\":1}\n{\"y\":null}", "y", 2, "--skip-missing"),
                Arguments.of("{\"y\":1,\"Y\":0}", "y", 1, "twice"),
                Arguments.of("{\"y\":1,\"z\":0}", "", 1, "--column"),
                Arguments.of("{\"y\":" + "[".repeat(10_000), "y", 1, "nesting"),
                Arguments.of("y".repeat(Limits.LINE_LENGTH + 1), "", 1, "limit"),
                Arguments.of("1\n1\n" + "1".repeat(3 * Limits.LINE_LENGTH), "", 3, "limit"),
                Arguments.of("{\"y\":1}\n{\"y\":\"" + "1".repeat(2 * Limits.LINE_LENGTH) + "\"}", "y", 2, "length"),
                Arguments.of("y,".repeat(Limits.COLUMNS + 1), "y", 1, "limit of 20000 columns"),
                Arguments.of("1\n1\n".replace("\n", ",1\n") + "1,".repeat(Limits.COLUMNS + 1), "1", 3, "columns"));
    }

    @ParameterizedTest(name = "{index}: {3}")
    @MethodSource({"refuses", "refusesMore"})
    void refuses(String text, String column, int line, String cause) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(text, column, new ReadOptions(WIDE)))
                .withMessageStartingWith(line == 0 ? "data.csv: " : "data.csv, line " + line + ": ")
                .withMessageContaining(cause);
    }
}

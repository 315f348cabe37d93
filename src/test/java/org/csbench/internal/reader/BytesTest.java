package org.csbench.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.csbench.internal.reader.Reading.UNIT;
import static org.csbench.internal.reader.Reading.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.select.SelectedRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, gzip and live pipes. */
class BytesTest {
    private static final List<Double> VALUES = List.of(0.25, 1.0, 0.123);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsAnyEncodingWithItsMark(String encoding) throws IOException {
        byte[] bytes = "\uFEFFid;qualité\r\n1;0,25\r\n2;1\r\n3;0,123\r\n".getBytes(Charset.forName(encoding));
        assertThat(read(bytes, "QUALITÉ", UNIT).values()).isEqualTo(VALUES);
        assertThat(read(gzip(bytes), "qualité", UNIT).values()).isEqualTo(VALUES);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,qualité,le café de la gare est fermé",
        "windows-1251,оценка,это был хороший ответ на вопрос",
        "Shift_JIS,得点,これはとてもよいこたえだとおもいます"
    })
    void readsTheCodePageThatTheUserNames(String encoding, String name, String remark) {
        byte[] bytes = "%s;note\n0,25;%s\n1;\n0,123;\n".formatted(name, remark).getBytes(Charset.forName(encoding));
        assertThat(read(bytes, name, Reading.encoded(UNIT, Charset.forName(encoding)))
                        .values())
                .isEqualTo(VALUES);
    }

    /** Fed 4,096 bytes at a time, the detector takes several of these in UTF-8 for GB18030. */
    @ParameterizedTest
    @CsvSource({
        "UTF-8,Łódź",
        "UTF-8,東京",
        "UTF-8,Zürich",
        "UTF-8,Kraków Łódź Gdańsk",
        "UTF-8,Москва Казань Αθήνα",
        "windows-1252,Zürich",
        "windows-1252,Málaga Genève Tromsø",
        "UTF-16,Kraków 東京",
        "GB18030,北京 上海 广州 成都",
        "Shift_JIS,東京 大阪 さいたま コントロール"
    })
    void findsTheEncodingOfAColumnOfNames(String encoding, String names) throws IOException {
        String text = "city,y\n" + (names + " London ").replace(" ", ",1\n").repeat(100);
        Bytes bytes = Bytes.of(new ByteArrayInputStream(text.getBytes(encoding)), null);
        assertThat(new String(text.getBytes(encoding), bytes.encoding())).endsWith(text);
    }

    @Test
    void aByteOrderMarkOutweighsAStrayByte() {
        byte[] bytes = "\u00EF\u00BB\u00BF0.25,Ann\n1,Zoë\n0.123,Bob\n".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(read(bytes, "1", UNIT).values()).isEqualTo(VALUES);
    }

    @Test
    void readsWindows1252InWesternHeaders() {
        for (String name : List.of("Güte", "qualité", "año", "città", "prix €", "prénom", "São", "œuvre")) {
            byte[] bytes =
                    ("id;" + name + "\r\n1;0,25\r\n2;1\r\n3;0,123\r\n").getBytes(Charset.forName("windows-1252"));
            assertThat(read(bytes, name, UNIT).values()).as(name).isEqualTo(VALUES);
        }
    }

    @Test
    void aLongStartOfAsciiLeavesLaterTextWhole() {
        String text = "note,y\n" + "the rest of the answer,1\n".repeat(1_000) + "last,0.5\u00a0€\n";
        for (String encoding : List.of("UTF-8", "windows-1252")) {
            assertThat(read(text.getBytes(Charset.forName(encoding)), "y", UNIT).values())
                    .endsWith(0.5);
        }
    }

    @Test
    void aStrayByteInAnUnusedColumnChangesNothing() {
        for (int rowsBefore : new int[] {1, 50_000}) {
            String text = "note,y\n" + "the rest of the answer,1\n".repeat(rowsBefore) + "café,0.5\nà,0.25\n";
            Reading reading = read(text.getBytes(StandardCharsets.ISO_8859_1), "y", UNIT);
            assertThat(reading.values()).hasSize(rowsBefore + 2).endsWith(0.5, 0.25);
            assertThat(reading.notes()).doesNotContain("--encoding");
        }
    }

    /** Bytes that are not UTF-8 come after the encoding has been judged, and would merge two names. */
    @Test
    void aNameThatTheEncodingGarblesIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(
                ("arm,y\nMöller,1\n" + "the rest of the answer,1\n".repeat(50_000)).getBytes(StandardCharsets.UTF_8));
        bytes.write("Möller,0\nMüller,0\n".getBytes(StandardCharsets.ISO_8859_1));
        Source source = Source.of("data.csv", new ByteArrayInputStream(bytes.toByteArray()));
        Columns columns = new Columns(List.of("y"), null, "arm", List.of(), List.of(), false);
        try (SelectedRows rows = DataFile.open(source, UNIT, columns, Notes.NONE, null)) {
            assertThatExceptionOfType(BadInputException.class)
                    .isThrownBy(() -> Stream.generate(rows::next).allMatch(Objects::nonNull))
                    .withMessageContainingAll("line 50003", "--encoding");
        }
    }

    /** Each line is a member of its own, or a flushed part of one. A read past what has been sent would wait for ever. */
    @ParameterizedTest
    @ValueSource(strings = {"plain", "members", "flushed"})
    void aLivePipeGivesEachRowAsItComes(String form) throws IOException {
        PipedOutputStream sender = new PipedOutputStream();
        PipedInputStream pipe = new PipedInputStream(sender);
        OutputStream out = form.equals("flushed") ? new GZIPOutputStream(sender, true) : sender;
        SelectedRows rows = null;
        for (String line : List.of("0.25\n", "1\n", "0.25\n", "0.25\n")) {
            byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
            out.write(form.equals("members") ? gzip(bytes) : bytes);
            out.flush();
            rows = rows != null
                    ? rows
                    : DataFile.open(
                            Source.of("pipe", pipe), UNIT, Columns.one(""), Notes.NONE, () -> assertThatNoException()
                                    .isThrownBy(
                                            () -> assertThat(pipe.available()).isPositive()));
            assertThat(rows.next().numbers).containsExactly(Double.parseDouble(line));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"qualité", "оценка", "得分", "スコア", "上一", "βαθμός", "درجة", "점수"})
    void utf16WithNoMarkNeedsItsName(String name) {
        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            for (String end : List.of("\n", "\r\n")) {
                byte[] bytes = String.join(end, name, "0.25", "1", "0.123").getBytes(charset);
                assertThatExceptionOfType(BadInputException.class)
                        .isThrownBy(() -> read(bytes, name, UNIT))
                        .withMessageContaining("--encoding");
                assertThat(read(bytes, name, Reading.encoded(UNIT, charset)).values())
                        .isEqualTo(VALUES);
            }
        }
    }

    @Test
    void refusesAnythingElseAfterAGzipMember() throws IOException {
        byte[] member = gzip("0.25\n1\n0.123\n".getBytes(StandardCharsets.UTF_8));

        List<byte[]> tails = new ArrayList<>(List.of(
                new byte[512],
                "1\n".getBytes(StandardCharsets.UTF_8),
                ByteBuffer.allocate(member.length + 3).position(3).put(member).array()));
        IntStream.range(1, member.length).forEach(length -> tails.add(Arrays.copyOf(member, length)));
        for (byte[] tail : tails) {
            byte[] joined = ByteBuffer.allocate(member.length + tail.length)
                    .put(member)
                    .put(tail)
                    .array();
            assertThatExceptionOfType(BadInputException.class)
                    .isThrownBy(() -> read(joined, "", UNIT))
                    .withMessageContaining("gzip file is damaged");
        }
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

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }
}

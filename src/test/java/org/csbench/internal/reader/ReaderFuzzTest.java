package org.csbench.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.ReadOptions.Decimal;
import org.csbench.internal.reader.cells.ReadOptions.Percent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties of the readers. Raise -Dfuzz.rounds for a longer search. */
class ReaderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 4000);
    private static final List<String> PIECES = List.of(
            ",", ";", "\t", "|", "\"", "\"\"", "\n", "\r", "\r\n", " ", "0", "1", "0.5", "0,5", "e9", "-", "%", ".",
            "score", "NA", "true", "{", "}", "[", ":", "\\", "\uFEFF", "\uFFFF", "\0", "\u001F", "é", "😀", "Total");

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    @Tag("slow")
    void damageGivesValuesInRangeOrACleanErrorHoweverTheBytesArrive() {
        List<String> clean = DataFileTest.withAColumnNamedScore().toList();
        int read = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 7919L);
            byte[] bytes = damage(any(random, clean), random);
            String column = any(random, List.of("score", "score", "", "2"));
            ReadOptions options = Reading.options(
                    Reading.UNIT.range,
                    any(random, List.of(0L, 0L, 0L, ReadOptions.HAS_HEADER, ReadOptions.NO_HEADER, 2L)),
                    any(random, List.of(Decimal.AUTO, Decimal.AUTO, Decimal.COMMA, Decimal.POINT)),
                    Percent.AUTO,
                    random.nextBoolean());
            outcome(new ByteArrayInputStream(bytes), column, options);
            // A guess at the encoding rests on the bytes that have arrived.
            options = Reading.encoded(
                    options,
                    bytes.length > 0 && bytes[0] == (byte) 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            String whole = outcome(new ByteArrayInputStream(bytes), column, options);
            assertThat(outcome(trickle(bytes), column, options))
                    .as("seed %d: %s", seed, new String(bytes, StandardCharsets.UTF_8))
                    .isEqualTo(whole);
            read += whole.startsWith("Reading") ? 1 : 0;
        }
        assertThat(read).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 20);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"snappy.parquet", "zstd.parquet", "book.xlsx", "long-line.jsonl.gz"})
    void aDamagedBinaryFileGivesValuesInRangeOrACleanError(String name) throws IOException {
        byte[] sound = FormatsTest.fixture(name);
        int rounds = ROUNDS / 40;
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            Random random = new Random(seed * 7919L);
            byte[] bytes =
                    name.endsWith("xlsx") && seed % 2 == 0 ? withDamagedPart(sound, random) : flip(sound, random);
            refused += outcome(new ByteArrayInputStream(bytes), name.endsWith("gz") ? "acc" : "score", Reading.UNIT)
                            .equals("refused")
                    ? 1
                    : 0;
        }
        assertThat(refused).isGreaterThan(rounds / 10);
    }

    private static byte[] flip(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    /** The zip's own checksums are sound, so the damage reaches the parser. */
    private static byte[] withDamagedPart(byte[] workbook, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(random.nextInt(4) == 0 ? flip(in.readAllBytes(), random) : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = random.nextInt(5); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            damaged.replace(at, at + random.nextInt(3), any(random, PIECES));
        }
        byte[] bytes =
                damaged.toString().getBytes(random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (random.nextInt(4) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private static String outcome(InputStream bytes, String column, ReadOptions options) {
        try {
            Reading reading = Reading.read(bytes, column, options);
            assertThat(reading.values()).isNotEmpty().allMatch(value -> value >= 0 && value <= 1);
            return reading.toString();
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).startsWith("data.csv").doesNotContain("Exception", "\n");
            return "refused";
        }
    }

    private static InputStream trickle(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(1, length));
            }
        };
    }

    @Test
    void anyTableReadsBackToTheLastBit() {
        for (int seed = 0; seed < ROUNDS / 4; seed++) {
            Random random = new Random(seed * 7919L);
            String separator = any(random, List.of(",", ";", "\t"));
            String end = any(random, List.of("\n", "\r\n", "\r"));
            char mark = random.nextBoolean() ? ',' : '.';
            int position = random.nextInt(3);
            StringBuilder text = new StringBuilder(any(random, List.of("", "\uFEFF", "A title" + end + end)));
            List<Double> values = random.doubles(1 + random.nextInt(20)).boxed().toList();
            for (int row = -1; row < values.size(); row++) {
                List<String> cells = new ArrayList<>(List.of("a" + any(random, PIECES.subList(0, 20)) + "b", "c"));
                cells.add(
                        position, row < 0 ? "Score" : values.get(row).toString().replace('.', mark));
                text.append(cells.stream()
                                .map(cell -> cell.matches("[\\w.-]*") && random.nextBoolean()
                                        ? cell
                                        : '"' + cell.replace("\"", "\"\"") + '"')
                                .collect(Collectors.joining(separator)))
                        .append(end.repeat(1 + random.nextInt(2)));
            }
            assertThat(Reading.read(text.toString(), "score", Reading.UNIT).values())
                    .as("%s", text)
                    .isEqualTo(values);
        }
    }
}

package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * States that released versions wrote must open for ever, so the fixture is never remade. It holds one state for each
 * kind of procedure, saved after {@link #SAVED_AT} steps of the stream below.
 */
class StoredStateTest {
    static final int SAVED_AT = 260;

    static double value(long step) {
        return (step * step + step / 3) % 5 / 4.0;
    }

    static Stream<String> states() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/state/library-1.txt"))
                .split("(?m)(?=^csbench-state )"));
    }

    @ParameterizedTest(name = "state {index}")
    @MethodSource("states")
    void aVersionOneStateCarriesOnLikeAnUnbrokenRun(String saved) {
        SequenceBuilder builder = ConfidenceSequence.builder(setting(saved, "method"));
        if (!setting(saved, "population").equals("none")) {
            builder = builder.population(Long.parseLong(setting(saved, "population")));
        }
        if (!setting(saved, "null").equals("none")) {
            builder = builder.nullMean(Double.parseDouble(setting(saved, "null")));
        }
        ConfidenceSequence resumed = builder.resume(saved);
        assertThat(resumed.count()).isEqualTo(SAVED_AT);
        ConfidenceSequence unbroken = builder.build();
        for (long step = 0; step < 2 * SAVED_AT; step++) {
            unbroken.observe(value(step));
            if (step >= SAVED_AT) {
                resumed.observe(value(step));
                assertThat(resumed.lower()).isCloseTo(unbroken.lower(), within(1e-9));
                assertThat(resumed.upper()).isCloseTo(unbroken.upper(), within(1e-9));
            }
        }
        assertThat(resumed.interval().width()).isLessThan(0.4);
    }

    private static String setting(String saved, String key) {
        return saved.lines()
                .filter(line -> line.startsWith(key + " "))
                .findFirst()
                .orElseThrow()
                .substring(key.length() + 1);
    }
}

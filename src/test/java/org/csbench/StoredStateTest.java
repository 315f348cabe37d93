package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * States that released versions wrote must open for ever, so the fixtures are never remade. Each
 * was saved partway through the stream below. For each version, its jar wrote one for each method whose keys were new,
 * with each side and way to sample.
 */
class StoredStateTest {
    private static final int STEPS = 520;

    static double value(long step) {
        return (step * step + step / 3) % 5 / 4.0;
    }

    static Stream<String> states() throws IOException {
        Path folder = Path.of("src/test/resources/state");
        String all = Files.readString(folder.resolve("library-1.txt"))
                + Files.readString(folder.resolve("library-1-every-method.txt"))
                + Files.readString(folder.resolve("library-2.txt"))
                + Files.readString(folder.resolve("library-3.txt"))
                + Files.readString(folder.resolve("library-3-every-method.txt"));
        return Stream.of(all.split("(?m)(?=^csbench-state )"));
    }

    @ParameterizedTest(name = "state {index}")
    @MethodSource("states")
    void aReleasedStateCarriesOnLikeAnUnbrokenRun(String saved) {
        SequenceBuilder builder = ConfidenceSequence.builder(setting(saved, "method"))
                .side(Side.valueOf(setting(saved, "side").toUpperCase(Locale.ROOT)));
        String[] range = setting(saved, "range").split(" ", 2);
        builder = builder.range(Double.parseDouble(range[0]), Double.parseDouble(range[1]));
        if (!setting(saved, "population").equals("none")) {
            builder = builder.population(Long.parseLong(setting(saved, "population")));
        }
        if (!setting(saved, "null").equals("none")) {
            builder = builder.nullMean(Double.parseDouble(setting(saved, "null")));
        }
        if (saved.lines().anyMatch(line -> line.matches("plan \\d+"))) {
            builder = builder.plan(Long.parseLong(setting(saved, "plan")));
        }
        ConfidenceSequence resumed = builder.resume(saved);
        long savedAt = Long.parseLong(setting(saved, "count"));
        assertThat(resumed.count()).isEqualTo(savedAt);
        ConfidenceSequence unbroken = builder.build();
        for (long step = 0; step < Math.max(STEPS, savedAt + 200); step++) {
            if (step == savedAt && setting(saved, "method").startsWith("ladder")) {
                assertThat(resumed.logWealth(0.55)).isCloseTo(unbroken.logWealth(0.55), within(1e-9));
            }
            unbroken.observe(value(step));
            if (step >= savedAt) {
                resumed.observe(value(step));
                assertThat(resumed.lower()).isCloseTo(unbroken.lower(), within(1e-9));
                assertThat(resumed.upper()).isCloseTo(unbroken.upper(), within(1e-9));
            }
        }
        assertThat(resumed.interval().width()).isLessThan(setting(saved, "side").equals("both") ? 0.4 : 0.7);
        if (!setting(saved, "null").equals("none")) {
            assertThat(resumed.logPValue()).isCloseTo(unbroken.logPValue(), within(1e-7));
        }
    }

    static Stream<String> creeping() throws IOException {
        return Stream.of(Files.readString(Path.of("src/test/resources/state/library-3-constant.txt"))
                .split("(?m)(?=^csbench-state )"));
    }

    @ParameterizedTest(name = "state {index}")
    @MethodSource("creeping")
    void aStateSavedInARunOfEqualValuesCarriesOn(String saved) {
        SequenceBuilder builder = ConfidenceSequence.builder(setting(saved, "method"));
        ConfidenceSequence resumed = builder.resume(saved);
        ConfidenceSequence unbroken = builder.build();
        while (unbroken.count() < 4000) {
            unbroken.observe(0.34);
            if (unbroken.count() > resumed.count()) {
                resumed.observe(0.34);
                assertThat(resumed.lower()).isCloseTo(unbroken.lower(), within(1e-9));
                assertThat(resumed.upper()).isCloseTo(unbroken.upper(), within(1e-9));
            }
        }
    }

    private static String setting(String saved, String key) {
        return saved.lines()
                .filter(line -> line.startsWith(key + " "))
                .findFirst()
                .orElseThrow()
                .substring(key.length() + 1);
    }
}

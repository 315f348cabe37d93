package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Streams on which a release gave a wrong interval, with the values of the literal definition. That release also wrote
 * the states, some of them after its fault.
 */
class NumericalCasesTest {
    private static final Path FOLDER = Path.of("src/test/resources/numerics");

    private static double[] stream(String name) throws IOException {
        return Files.readAllLines(FOLDER.resolve(name + ".txt")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String state(int index) throws IOException {
        return Files.readString(FOLDER.resolve("states-3.txt")).split("(?m)(?=^csbench-state )")[index];
    }

    @ParameterizedTest
    @CsvSource({
        "ladder-one, 0.05, 1, 0",
        "ladder-four, 0.05, 1, 1",
        "ladder-narrow, 0.05, 0.999998960369, 2",
        "ladder-narrow, 0.05, 0.999998960369, 3",
        "ladder-empty, 1e-12, 0.999698789192, 4",
        "ladder-empty, 1e-12, 0.999698789192, 5"
    })
    void ladderIsRightNearOneAndSoIsItsReleasedState(String name, double delta, double upper, int saved)
            throws IOException {
        SequenceBuilder builder = Runs.of("ladder", delta);
        double[] stream = stream(name);
        ConfidenceSequence unbroken = Runs.after(builder, stream);
        assertThat(unbroken.upper()).isCloseTo(upper, within(2e-10));

        ConfidenceSequence resumed = builder.resume(state(saved));
        Arrays.stream(stream).skip(resumed.count()).forEach(resumed::observe);
        assertThat(resumed.upper()).isCloseTo(upper, within(2e-10));
        assertThat(resumed.lower()).isCloseTo(unbroken.lower(), within(2e-10));
        assertThat(resumed.logWealth(0.9995)).isCloseTo(unbroken.logWealth(0.9995), within(1e-9));
    }

    @Test
    void theIntervalThatWasFalselyEmptyHasItsLowerEndpoint() throws IOException {
        assertThat(Runs.after(Runs.of("ladder", 1e-12), stream("ladder-empty")).lower())
                .isCloseTo(0.989347364771, within(2e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1e15, Double.POSITIVE_INFINITY})
    void leadingZerosDoNotHoldALowerBoundAtZero(double top) throws IOException {
        for (String method : new String[] {"fast-up", "up"}) {
            SequenceBuilder builder = Runs.of(method, 0.025).side(Side.LOWER).range(0, top);
            assertThat(Runs.after(builder, stream("no-top")).lower()).isCloseTo(0.0031496063, within(1e-8));
        }
    }

    @Test
    void aReleasedStateThatWasHeldAtZeroIsMended() throws IOException {
        SequenceBuilder builder = Runs.of("fast-up", 0.025).side(Side.LOWER).range(0, Double.POSITIVE_INFINITY);
        assertThat(builder.resume(state(6)).lower()).isCloseTo(0.0031496063, within(1e-8));
    }
}

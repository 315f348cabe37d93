package org.csbench.internal.math.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The inlined logarithm and exponential keep their stated accuracy. */
class InlinedFunctionsTest {
    @Test
    void theLogarithmIsRightAtEveryScaleAndBesideOne() {
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < 200_000; i++) {
            double x = Math.exp(random.nextDouble(-700, 700) * Math.scalb(1.0, -random.nextInt(60)));
            double expected = StrictMath.log(x);
            assertThat(Logarithm.of(x)).isCloseTo(expected, within(1e-15 * Math.abs(expected)));
        }
    }

    @Test
    void theExponentialIsRightAtEveryScale() {
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < 200_000; i++) {
            double x = random.nextDouble(-705, 705) * Math.scalb(1.0, -random.nextInt(20));
            double expected = StrictMath.exp(x);
            assertThat(Exponential.of(x)).isCloseTo(expected, within(1e-15 * Math.max(1, Math.abs(x)) * expected));
        }
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                0,
                -0.0,
                -800,
                Double.MIN_VALUE,
                Double.MAX_VALUE,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY,
                Double.NaN
            })
    void theEdgesAreThoseOfTheLibrary(double x) {
        assertThat(Double.valueOf(Logarithm.of(x))).isEqualTo(Double.valueOf(Math.log(x)));
        assertThat(Double.valueOf(Exponential.of(x))).isEqualTo(Double.valueOf(Math.exp(x)));
    }
}

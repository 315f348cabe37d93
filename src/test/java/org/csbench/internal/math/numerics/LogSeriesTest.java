package org.csbench.internal.math.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain sums of these terms were out by 1e-4, and by 0.02 after 3e8 of them. */
class LogSeriesTest {
    private static final int STEPS = 20_000_000;

    @ParameterizedTest
    @ValueSource(doubles = {0.34, 0.1})
    void roundingDoesNotGatherOverALongRunOfOneValue(double y) {
        double m = y - 1e-7;
        double centre = Octaves.centre(m, 3);
        double radius = Octaves.radius(m, 3);
        LogSeries series = new LogSeries();
        LogSeriesRow row = new LogSeriesRow(1);
        row.factors[0] = y / centre;
        row.ratios[0] = radius / centre;
        for (int t = 0; t < STEPS; t++) {
            series.divide(y, centre, radius);
            row.add(-1);
        }
        double e = (m - centre) / radius;
        double[] found = {0};
        row.addTo(found, e, 0);
        double expected = STEPS * Math.log1p((y - m) / m);
        assertThat(series.at(e)).isCloseTo(expected, within(1e-6));
        assertThat(found[0]).isCloseTo(expected, within(1e-6));
    }
}

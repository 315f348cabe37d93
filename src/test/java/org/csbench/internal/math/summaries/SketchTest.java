package org.csbench.internal.math.summaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.csbench.ConfidenceSequence;
import org.csbench.SequenceBuilder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SketchTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.34, 0.1, 0.9})
    @Tag("slow")
    void roundingDoesNotGatherOverALongRunOfOneValue(double y) {
        int steps = 30_000_000;
        Sketch sketch = new Sketch();
        for (int t = 0; t < steps; t++) {
            sketch.add(y);
        }
        assertThat(sketch.count()).isEqualTo(steps);
        assertThat(sketch.logGrowth(0, 1) / steps).isCloseTo(Math.log(y), within(2e-13));
    }

    @Test
    @Tag("slow")
    void aBinThatHasFilledResumesToTheLastBit() {
        SequenceBuilder builder = ConfidenceSequence.builder("fast-up");
        ConfidenceSequence unbroken = builder.build();
        ConfidenceSequence resumed = builder.build();
        for (int t = 0; t < 1_200_000; t++) {
            double y = t % 3 == 0 ? 0.9 : 0.34;
            unbroken.observe(y);
            resumed.observe(y);
            resumed = t % 250_000 == 0 ? builder.resume(resumed.save()) : resumed;
        }
        assertThat(resumed.save()).isEqualTo(unbroken.save());
    }
}

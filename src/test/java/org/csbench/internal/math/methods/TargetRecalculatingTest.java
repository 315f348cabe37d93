package org.csbench.internal.math.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.csbench.ConfidenceSequence;
import org.csbench.Methods;
import org.csbench.Side;
import org.junit.jupiter.api.Test;

class TargetRecalculatingTest {
    private static final double[] VALUES = {0.9, 0.2, 0.7, 0.6, 1, 0.4, 0.8, 0.3, 0.65, 0.75};

    private static ConfidenceSequence after(int steps, String method, long seed) {
        ConfidenceSequence sequence = Methods.standard()
                .builder(method)
                .delta(0.1)
                .side(Side.LOWER)
                .plan(VALUES.length)
                .seed(seed)
                .build();
        DoubleStream.of(VALUES).limit(steps).forEach(sequence::observe);
        return sequence;
    }

    @Test
    void theLastBetIsAllOrNothingAndFair() {
        double wealth = Math.exp(after(10, "star", 0).logWealth(0.52));
        double[] settled = LongStream.range(0, 2_000)
                .mapToDouble(seed -> Math.exp(after(10, "star:randomised", seed).logWealth(0.52)))
                .toArray();
        assertThat(wealth).isBetween(1.0, 9.0);
        assertThat(DoubleStream.of(settled).allMatch(each -> each == 0 || Math.abs(each - 10) < 1e-9))
                .isTrue();
        // Four standard errors of a mean of 2,000 values that are 0 or 10.
        assertThat(DoubleStream.of(settled).average().orElseThrow())
                .isCloseTo(wealth, within(4 * Math.sqrt(wealth * (10 - wealth) / 2_000)));
    }

    @Test
    void itOnlyRaisesTheBoundAndOnlyAtThePlan() {
        assertThat(after(9, "star:randomised", 1).lower())
                .isEqualTo(after(9, "star", 1).lower());
        double plain = after(10, "star", 0).lower();
        List<Double> bounds = LongStream.range(0, 20)
                .mapToObj(seed -> after(10, "star:randomised", seed).lower())
                .toList();
        assertThat(bounds).allMatch(bound -> bound >= plain - 1e-3).anyMatch(bound -> bound > plain + 0.01);
        assertThat(after(10, "star:randomised", 7).lower()).isEqualTo(bounds.get(7));
    }
}

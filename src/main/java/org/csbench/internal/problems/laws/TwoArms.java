package org.csbench.internal.problems.laws;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.csbench.internal.math.summaries.CentredArms;

/**
 * The stream that {@code compare --allocation equal} bets on, for a control and a treatment whose mean differs from it by a
 * given amount. It is scaled to [0,1], so no difference is a mean of ½, and a width is a quarter of the difference's.
 */
final class TwoArms {
    private TwoArms() {}

    static Distribution of(Spec spec, Function<String, Distribution> parser) {
        String[] words = spec.rest().split(",", 2);
        if (words.length != 2) {
            throw spec.misuse("DIFFERENCE,DISTRIBUTION");
        }
        Distribution control = parser.apply(words[1]);
        double difference = Spec.between(
                "DIFFERENCE",
                words[0],
                -control.mean(),
                1 - control.mean(),
                "small enough to keep the treatment's mean within the range");
        if (control.drifts()) {
            throw new IllegalArgumentException("the control may not drift");
        }
        String name = "two-arms:" + words[0].strip() + "," + control.name();
        String label = "Two arms, " + words[0].strip() + " apart, of " + control.label();
        double mean = 0.5 + difference / 4;
        return new Distribution(
                name,
                label,
                control.data(),
                mean,
                0,
                control.length(),
                null,
                null,
                seed -> stream(control, difference, seed));
    }

    private static DoubleSupplier stream(Distribution control, double difference, long seed) {
        DoubleSupplier values = control.stream(seed);
        LegacyRandom coins = new LegacyRandom(~seed);
        CentredArms arms = new CentredArms(0.5);
        return () -> {
            double y = values.getAsDouble();
            boolean treated = coins.uniform() < 0.5;
            double moved = Drift.moved(y, control.mean(), difference, coins);
            return 0.5 + arms.observe(treated, treated ? moved : y) / 4;
        };
    }
}

package org.csbench.internal.problems.laws;

import static org.csbench.internal.core.text.Guards.require;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.csbench.internal.math.summaries.CentredArms;

/**
 * The stream that {@code compare --allocation equal} bets on, for a control and a treatment whose mean differs from it by a
 * given amount. It is scaled to [0,1], so no difference is a mean of ½, and a width is a quarter of the difference's.
 */
final class TwoArms {
    private TwoArms() {}

    static Distribution of(Spec spec, Function<Spec, Distribution> parser) {
        List<String> words = spec.words("DIFFERENCE,DISTRIBUTION");
        Distribution control = parser.apply(spec.inner(words.get(1)));
        String bounds = "small enough to keep the treatment's mean within the range";
        double difference = Spec.between("DIFFERENCE", words.get(0), -control.mean(), 1 - control.mean(), bounds);
        require(!control.drifts(), "the control may not drift");
        String name = "two-arms:" + words.get(0) + "," + control.name();
        String label = "Two arms, " + words.get(0) + " apart, of " + control.label();
        double mean = 0.5 + difference / 4;
        return new Distribution(name, label, control.data(), mean, 0, control.length(), null, null, seed -> {
            DoubleSupplier values = control.stream(seed);
            LegacyRandom coins = new LegacyRandom(~seed);
            CentredArms arms = new CentredArms(0.5);
            return () -> {
                double y = values.getAsDouble();
                boolean treated = coins.uniform() < 0.5;
                double moved = Drift.moved(y, control.mean(), difference, coins);
                return 0.5 + arms.observe(treated, treated ? moved : y) / 4;
            };
        });
    }
}

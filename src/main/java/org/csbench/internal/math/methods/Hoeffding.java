package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** Hoeffding's interval for one N: each side is μ̂ ∓ √(log(1/a)/(2N)), at the level a. */
@AutoService(Method.class)
public final class Hoeffding extends BuiltIn {
    public Hoeffding() {
        super(
                "hoeffding",
                FixedSample.describe("Hoeffding", "for a plan: Hoeffding's bound at N alone", 5)
                        .withResolution("closed form"),
                Hoeffding::run);
    }

    private static Procedure run(Settings settings) {
        return new FixedSample(settings) {
            private final Tally tally = new Tally();

            @Override
            void take(double y) {
                tally.add(y);
            }

            @Override
            double bound(Direction direction) {
                return direction.view(tally.mean()) - Math.sqrt(-Math.log(level) / (2.0 * plan));
            }

            @Override
            public void exchange(State state) {
                super.exchange(state);
                tally.exchange(state);
            }
        };
    }
}

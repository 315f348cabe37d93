package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.numerics.DirichletMean;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * Gaffke's interval for one N: the lower endpoint is the a-quantile of the mean of 0, y₁, …, y_N under flat Dirichlet
 * weights. On 0 and 1 it is Clopper and Pearson's.
 *
 * <p>It needs independent data, and keeps them. All its time is spent at step N, with no sampling.
 */
@AutoService(Method.class)
public final class Gaffke extends BuiltIn {
    public Gaffke() {
        super(
                "gaffke",
                FixedSample.describe(
                                "Gaffke",
                                "for a plan and independent data: a Dirichlet mean's quantile at N alone",
                                15_000)
                        .with(Feature.HISTORY),
                Gaffke::run);
    }

    private static Procedure run(Settings settings) {
        return new FixedSample(settings) {
            private final DoubleList values = new DoubleList();

            @Override
            void take(double y) {
                values.add(y);
            }

            @Override
            double bound(Direction direction) {
                return DirichletMean.quantile(
                        Arrays.stream(values.array(), 0, values.size())
                                .map(direction::view)
                                .toArray(),
                        level);
            }

            @Override
            public void exchange(State state) {
                super.exchange(state);
                values.exchange(state, "values");
            }
        };
    }
}

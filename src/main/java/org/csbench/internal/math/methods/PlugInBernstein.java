package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * PrPl-EB of Waudby-Smith and Ramdas: lower = (Σλy − log(2/δ) − Σ(y_i − μ̂_{i−1})² ψ(λ_i)) / Σλ, with
 * ψ(λ) = −log(1−λ) − λ, and the upper endpoint the same on 1 − y. Closed form, in constant time and memory.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class PlugInBernstein extends BuiltIn {
    public PlugInBernstein() {
        super(
                "prpl-eb",
                PlugInBounds.describe("PrPl-EB", "predictable plug-in empirical Bernstein bound", 40),
                PlugInBernstein::run);
    }

    private static Procedure run(Settings settings) {
        return new Intersection(new PlugInBounds(settings) {
            private final Tally tally = new Tally();

            @Override
            public void observe(double y) {
                double bet = Math.min(Forecast.CAUTION, forecast.plugInBet(threshold, forecast.variance()));
                double psi = -Logs.log1p(-bet) - bet;
                // Each side starts from μ̂₀ = 0 on its own data, which is 1 on y for the upper bound.
                boolean first = tally.count() == 0;
                double below = first ? y : y - tally.mean();
                double above = first ? 1 - y : below;
                tally.add(y);
                step(y, bet, below * below * psi, above * above * psi);
            }

            @Override
            public void exchange(State state) {
                super.exchange(state);
                tally.exchange(state);
            }
        });
    }
}

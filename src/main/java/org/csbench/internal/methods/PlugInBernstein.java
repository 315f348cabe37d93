package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.numerics.Logs;
import org.csbench.internal.numerics.Tally;
import org.csbench.internal.wealth.Forecast;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * PrPl-EB of Waudby-Smith and Ramdas: lower = (Σλy − log(2/δ) − Σ(y_i − μ̂_{i−1})² ψ(λ_i)) / Σλ, with
 * ψ(λ) = −log(1−λ) − λ, and the upper endpoint the same on 1 − y. Closed form, in constant time and memory.
 */
@AutoService(Method.class)
public final class PlugInBernstein implements Method {
    @Override
    public String name() {
        return "prpl-eb";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("PrPl-EB", "predictable plug-in empirical Bernstein bound", Cost.constant(40))
                .withResolution("closed form")
                .with(Feature.NESTED, Feature.STATE, Feature.ONE_SIDED);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new PlugInBounds(settings) {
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
        };
    }
}

package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * PrPl-Hoeffding of Waudby-Smith and Ramdas: (Σλy ∓ (log(2/δ) + Σλ²/8)) / Σλ, with
 * λ_t = min(1, √(8 log(2/δ)/(t log(1+t)))). Closed form, in constant time and memory.
 */
@AutoService(Method.class)
public final class PlugInHoeffding implements Method {
    private static final double GREATEST_VARIANCE = 0.25;

    @Override
    public String name() {
        return "prpl-hoeffding";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("PrPl-Hoeffding", "predictable plug-in Hoeffding bound", Cost.constant(25))
                .withResolution("closed form")
                .with(Feature.NESTED, Feature.STATE, Feature.ONE_SIDED);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new PlugInBounds(settings) {
            @Override
            public void observe(double y) {
                double bet = Math.min(1, forecast.plugInBet(threshold, GREATEST_VARIANCE));
                step(y, bet, bet * bet / 8, bet * bet / 8);
            }
        };
    }
}

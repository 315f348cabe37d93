package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * PrPl-Hoeffding of Waudby-Smith and Ramdas: (Σλy ∓ (log(2/δ) + Σλ²/8)) / Σλ, with
 * λ_t = min(1, √(8 log(2/δ)/(t log(1+t)))). Closed form, in constant time and memory.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class PlugInHoeffding extends BuiltIn {
    private static final double GREATEST_VARIANCE = 0.25;

    public PlugInHoeffding() {
        super(
                "prpl-hoeffding",
                PlugInBounds.describe("PrPl-Hoeffding", "predictable plug-in Hoeffding bound", 25),
                PlugInHoeffding::run);
    }

    private static Procedure run(Settings settings) {
        return new Intersection(new PlugInBounds(settings) {
            @Override
            public void observe(double y) {
                double bet = Math.min(1, forecast.plugInBet(threshold, GREATEST_VARIANCE));
                step(y, bet, bet * bet / 8, bet * bet / 8);
            }
        });
    }
}

package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.math.engine.inversion.PresentInversion;
import org.csbench.internal.math.engine.portfolio.Portfolio;
import org.csbench.internal.math.engine.portfolio.SketchedWealth;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;

/** FastUP's wealth at this step alone, which no order of the values changes. It needs no scale, and so no top. */
@AutoService(Method.class)
public final class PresentPortfolio extends BuiltIn {
    public PresentPortfolio() {
        super(
                "fast-up-now",
                MethodInfo.of(
                                "FastUP-now",
                                "FastUP, not intersected; the default for a range with no top",
                                Cost.constant(50_000))
                        .with(Feature.WEALTH, Feature.ONE_SIDED, Feature.UNBOUNDED),
                settings -> new PresentInversion(
                        SketchedWealth.of(Portfolio.universal(BetaPrior.JEFFREYS, settings.side()), settings),
                        settings));
    }

    /** It is never narrower than FastUP, and costs far more to read at every step, so no study runs it unasked. */
    @Override
    public List<String> variants() {
        return List.of();
    }
}

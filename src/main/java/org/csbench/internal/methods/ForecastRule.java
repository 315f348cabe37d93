package org.csbench.internal.methods;

import org.csbench.internal.wealth.BetRule;
import org.csbench.internal.wealth.Forecast;

/** A bet rule that needs only the running mean and variance. */
abstract class ForecastRule implements BetRule {
    final Forecast forecast = new Forecast();

    @Override
    public final void observe(double y) {
        forecast.observe(y);
    }
}

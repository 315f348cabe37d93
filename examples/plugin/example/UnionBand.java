package example;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;

/** A quantile, by Dvoretzky, Kiefer and Wolfowitz's band, with δ/(t(t+1)) spent at step t. */
public final class UnionBand implements QuantileMethod {
    @Override
    public String name() {
        return "union-band";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("Union band", "the DKW band with a union bound", new Cost(100, 0.1));
    }

    @Override
    public Estimator start(Arguments arguments, Settings settings, double p) {
        return new Estimator() {
            private final List<Double> sorted = new ArrayList<>();

            @Override
            public void observe(double y) {
                int found = Collections.binarySearch(sorted, y);
                sorted.add(found < 0 ? -found - 1 : found, y);
            }

            /** The band's half-width, in ranks. */
            private double reach() {
                double t = sorted.size();
                return t == 0 ? 1 : Math.sqrt(t * Math.log(2 * t * (t + 1) / settings.delta()) / 2);
            }

            @Override
            public double lower() {
                int index = (int) Math.floor(p * sorted.size() - reach()) - 1;
                return index < 0 ? Double.NEGATIVE_INFINITY : sorted.get(index);
            }

            @Override
            public double upper() {
                int index = (int) Math.ceil(p * sorted.size() + reach());
                return index >= sorted.size() ? Double.POSITIVE_INFINITY : sorted.get(index);
            }
        };
    }
}

package example;

import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/** A method that gives its own interval: Hoeffding's, with δ/(t(t+1)) spent at step t. */
public final class UnionHoeffding implements Method {
    @Override
    public String name() {
        return "union-hoeffding";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("Union Hoeffding", "Hoeffding's interval with a union bound", Cost.constant(30));
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new Estimator() {
            private double count;
            private double mean;
            private double radius = 1;

            @Override
            public void observe(double y) {
                count++;
                mean += (y - mean) / count;
                radius = Math.sqrt(Math.log(2 * count * (count + 1) / settings.delta()) / (2 * count));
            }

            @Override
            public double lower() {
                return Math.max(0, mean - radius);
            }

            @Override
            public double upper() {
                return Math.min(1, mean + radius);
            }
        };
    }
}

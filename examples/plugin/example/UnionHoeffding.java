package example;

import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/** A method that gives its own interval: Hoeffding's, with δ(t^−a − (t+1)^−a) spent at step t. Its setting is a. */
public final class UnionHoeffding implements Method {
    @Override
    public String name() {
        return "union-hoeffding";
    }

    private static double power(Arguments arguments) {
        arguments.expect("union-hoeffding or union-hoeffding:POWER", 0, 1);
        return arguments.words().isEmpty() ? 1 : arguments.number(0, 0.1, 10);
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        power(arguments);
        return MethodInfo.of("Union Hoeffding", "Hoeffding's interval with a union bound", Cost.constant(30));
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        double power = power(arguments);
        return new Estimator() {
            private double count;
            private double mean;
            private double radius = 1;

            @Override
            public void observe(double y) {
                count++;
                mean += (y - mean) / count;
                double spent = settings.delta() * (Math.pow(count, -power) - Math.pow(count + 1, -power));
                radius = Math.sqrt(Math.log(2 / spent) / (2 * count));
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

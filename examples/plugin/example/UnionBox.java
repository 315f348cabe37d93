package example;

import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.csbench.spi.VectorEstimator;
import org.csbench.spi.VectorMethod;

/** A region, by Hoeffding's interval for each of the d coordinates, with δ/(dt(t+1)) spent at step t. */
public final class UnionBox implements VectorMethod {
    @Override
    public String name() {
        return "union-box";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("Union box", "Hoeffding's intervals with a union bound", Cost.constant(100));
    }

    @Override
    public VectorEstimator start(Arguments arguments, Settings settings, int dimension, boolean shares) {
        return new VectorEstimator() {
            private final double[] means = new double[dimension];
            private double count;
            private double radius = 1;

            @Override
            public double[][] directions() {
                double[][] axes = new double[dimension][dimension];
                for (int i = 0; i < dimension; i++) {
                    axes[i][i] = 1;
                }
                return axes;
            }

            @Override
            public void observe(double[] row) {
                count++;
                for (int i = 0; i < dimension; i++) {
                    means[i] += (row[i] - means[i]) / count;
                }
                radius = Math.sqrt(Math.log(2 * dimension * count * (count + 1) / settings.delta()) / (2 * count));
            }

            @Override
            public double lower(int direction) {
                return means[direction] - radius;
            }

            @Override
            public double upper(int direction) {
                return means[direction] + radius;
            }
        };
    }
}

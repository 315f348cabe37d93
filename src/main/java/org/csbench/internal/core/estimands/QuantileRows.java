package org.csbench.internal.core.estimands;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.QuantileSequence;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.math.engine.quantile.OrderStatistics;
import org.csbench.internal.math.engine.quantile.SampleQuantile;
import org.csbench.spi.Estimator;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.State;

/** A quantile of values with no bounds. A method sees an infinite value, such as a timeout, as the greatest double. */
public final class QuantileRows extends RowSequence implements QuantileSequence {
    private final Estimator estimator;

    /** The estimator itself if it is built in, and otherwise a second one, which only gives the estimate. */
    private final SampleQuantile sample;

    /** The problem. */
    @AutoService(Estimand.class)
    public static final class Quantile implements Estimand {
        @Override
        public String name() {
            return "quantile";
        }

        @Override
        public Class<QuantileMethod> methodType() {
            return QuantileMethod.class;
        }

        @Override
        public String usualMethod(Options options) {
            return "beta-binomial-now";
        }

        @Override
        public List<String> programWords(Options options) {
            return List.of(Double.toString(options.level()));
        }

        @Override
        public RowSequence start(Setup setup) {
            if (!setup.options().range().equals(Options.UNIT)) {
                throw new IllegalArgumentException("a quantile takes no range");
            }
            return new QuantileRows(setup, setup.options());
        }
    }

    private QuantileRows(Setup setup, Options options) {
        super(setup, "delta", "side", "p");
        estimator = start(Estimator.class, options, (method, arguments) -> ((QuantileMethod) method)
                .start(arguments, options, options.level()));
        sample = estimator instanceof SampleQuantile own ? own : OrderStatistics.forEstimate(options.level());
    }

    @Override
    public void observe(double[] rows, int at) {
        observe(rows[at]);
    }

    @Override
    public void observe(double value) {
        double y = finite(value);
        estimator.observe(y);
        if (!(estimator instanceof SampleQuantile)) {
            sample.observe(y);
        }
    }

    @Override
    protected void convert(double[] rows, int at) {
        rows[at] = finite(rows[at]);
    }

    private static double finite(double value) {
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("NaN is not a number");
        }
        return Double.isInfinite(value) ? Math.copySign(Double.MAX_VALUE, value) : value;
    }

    private static double unbounded(double y) {
        return Math.abs(y) == Double.MAX_VALUE ? y * 2 : y;
    }

    @Override
    public long count() {
        return sample.count();
    }

    /** How many independent rows these are worth, as far as the method has allowed for their dependence. */
    public double independentRows() {
        return sample.independentRows();
    }

    @Override
    public double estimate() {
        return unbounded(sample.estimate());
    }

    @Override
    public double lower() {
        return unbounded(estimator.lower());
    }

    @Override
    public double upper() {
        return unbounded(estimator.upper());
    }

    @Override
    public void exchange(State state) {
        estimator.exchange(state.within("method"));
        if (!(estimator instanceof SampleQuantile)) {
            sample.exchange(state.within("sample"));
        }
    }

    @Override
    public void close() {
        estimator.close();
    }
}

package org.csbench.internal.core.estimands;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.Interval;
import org.csbench.PolicySequence;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.PolicyEstimator;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.State;

/** A new policy's value, from rows of a reward and a weight. */
public final class PolicyRows extends RowSequence implements PolicySequence {
    /** The methods sum the squares of weights, and multiply such sums. */
    public static final double HEAVIEST = 1e50;

    private final PolicyEstimator estimator;
    private final Rescaling scale;
    private final double heaviest;
    private final Tally weights = new Tally();
    private final Tally weighted = new Tally();

    /** The problem. */
    @AutoService(Estimand.class)
    public static final class Policy implements Estimand {
        @Override
        public String name() {
            return "policy";
        }

        @Override
        public Class<PolicyMethod> methodType() {
            return PolicyMethod.class;
        }

        @Override
        public String usualMethod(Options options) {
            return "policy-ladder-now";
        }

        @Override
        public int width(Options options) {
            return 2;
        }

        @Override
        public List<String> programWords(Options options) {
            return List.of(Double.toString(options.maxWeight()));
        }

        @Override
        public Interval possible() {
            return Options.UNIT;
        }

        @Override
        public RowSequence start(Setup setup) {
            return new PolicyRows(setup, setup.options());
        }
    }

    private PolicyRows(Setup setup, Options options) {
        super(setup, "delta", "side", "max-weight", "range");
        heaviest = Math.min(options.maxWeight(), HEAVIEST);
        scale = new Rescaling(options.range());
        estimator = start(PolicyEstimator.class, options, (method, arguments) -> ((PolicyMethod) method)
                .start(arguments, options, options.maxWeight()));
    }

    @Override
    public void observe(double[] rows, int at) {
        observe(rows[at], rows[at + 1]);
    }

    @Override
    public void observe(double reward, double weight) {
        double unit = toUnit(reward, weight);
        weights.add(weight);
        weighted.add(weight * unit);
        estimator.observe(unit, weight);
    }

    @Override
    protected void convert(double[] rows, int at) {
        rows[at] = toUnit(rows[at], rows[at + 1]);
    }

    private double toUnit(double reward, double weight) {
        if (!(reward >= scale.low && reward <= scale.high)) {
            throw new IllegalArgumentException(
                    "the reward " + reward + " is outside the range " + scale.low + " to " + scale.high);
        }
        if (!(weight >= 0 && weight <= heaviest)) {
            throw new IllegalArgumentException("the weight " + weight + " is not from 0 to " + heaviest);
        }
        return scale.toUnit(reward);
    }

    @Override
    public long count() {
        return weights.count();
    }

    @Override
    public double estimate() {
        return scale.fromUnit(weighted.sum() / weights.sum());
    }

    @Override
    public double lower() {
        return scale.lowerEndpoint(estimator.lower());
    }

    @Override
    public double upper() {
        return scale.upperEndpoint(estimator.upper());
    }

    @Override
    public void exchange(State state) {
        weights.exchange(state.within("weights"));
        weighted.exchange(state.within("weighted"));
        estimator.exchange(state.within("method"));
    }

    @Override
    public void close() {
        estimator.close();
    }
}

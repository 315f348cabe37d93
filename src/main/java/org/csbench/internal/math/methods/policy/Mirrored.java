package org.csbench.internal.math.methods.policy;

import java.util.OptionalLong;
import org.csbench.Side;
import org.csbench.internal.math.methods.Listed;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.spi.Arguments;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.PolicyEstimator;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** A method whose upper endpoint is 1 less its lower one for the rewards 1 − r. */
abstract class Mirrored<T> extends Listed<T> implements PolicyMethod {
    /** The settings of one side. */
    private record Level(double delta) implements Settings {
        @Override
        public Side side() {
            return Side.LOWER;
        }

        @Override
        public OptionalLong population() {
            return OptionalLong.empty();
        }
    }

    Mirrored(String name, Parameter<T> parameter, MethodInfo info) {
        super(name, parameter, info.with(Feature.ONE_SIDED));
    }

    /** Starts one side, whose δ is its own share. */
    abstract LowerBound side(T parameter, Settings level, double maxWeight);

    @Override
    public final PolicyEstimator start(Arguments arguments, Settings settings, double maxWeight) {
        Settings level = new Level(settings.delta() / (settings.side() == Side.BOTH ? 2 : 1));
        T parameter = parameter(arguments);
        return new Run(side(parameter, level, maxWeight), side(parameter, level, maxWeight), settings.side());
    }

    private record Run(LowerBound up, LowerBound down, Side side) implements PolicyEstimator {
        @Override
        public void observe(double reward, double weight) {
            if (side != Side.UPPER) {
                up.observe(reward, weight);
            }
            if (side != Side.LOWER) {
                down.observe(1 - reward, weight);
            }
        }

        private boolean isEmpty() {
            return up.bound() > 1 - down.bound();
        }

        @Override
        public double lower() {
            return isEmpty() ? Double.NaN : up.bound();
        }

        @Override
        public double upper() {
            return isEmpty() ? Double.NaN : 1 - down.bound();
        }

        @Override
        public void exchange(State state) {
            up.exchange(state.within("up"));
            down.exchange(state.within("down"));
        }
    }
}

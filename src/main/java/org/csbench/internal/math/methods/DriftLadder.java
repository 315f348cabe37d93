package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.summaries.ShortLadder;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * Our own, on the supermartingale that Mineiro starts from: W = Σ_k π_k Π_t exp(θ_k(z_kt − m))·(1 + θ_k(y_t − z_kt)) on
 * the short ladder. z_kt = min(g_t, 3/(4θ_k)), and the forecast follows the data: g₁ = ½ and
 * g_{t+1} = g_t + (y_t − g_t)/√(t+1).
 *
 * <p>Given the past, 1 + θ(y − z) has mean 1 + θ(μ_t − z) ≤ exp(θ(μ_t − z)). So with μ_t in place of m each product is a
 * supermartingale. Constant time and memory.
 */
@AutoService(Method.class)
public final class DriftLadder extends BuiltIn {
    public DriftLadder() {
        super(
                "drift-ladder",
                Parameter.whole("K", ShortLadder.USUAL_KNEE, 0, ShortLadder.LAST),
                MethodInfo.of(
                                "DriftLadder",
                                "for a drifting mean; bets about a forecast that follows the data",
                                Cost.constant(500))
                        .with(Feature.DRIFT, Feature.ONE_SIDED),
                Run::new);
    }

    private static final class Run extends DriftMixture {
        private final Half up;
        private final Half down;
        private double forecast = 0.5;

        Run(int knee, Settings settings) {
            super(ShortLadder.stakes(), settings);
            up = new Half(knee);
            down = new Half(knee);
        }

        @Override
        void play(double y) {
            up.observe(y, forecast);
            down.observe(1 - y, 1 - forecast);

            forecast += (y - forecast) / Math.sqrt(tally.count() + 2.0);
        }

        @Override
        void turnTo(Direction direction) {
            Half half = direction == Direction.UP ? up : down;
            half.ladder.split(constants, factors);
            for (int k = 0; k < ShortLadder.RUNGS; k++) {
                constants[k] -= stakes[k] * half.errorSums[Math.min(k, Half.FIRST_FREE)];
            }
        }

        @Override
        public void exchange(State state) {
            super.exchange(state);
            forecast = state.number("forecast", forecast);
            up.exchange(state.within("up"));
            down.exchange(state.within("down"));
        }
    }

    /** The bets in one direction: for each rung, Π(1 + θe) and Σe over its errors e = y − z. */
    private static final class Half {
        /** Those of the bold rungs, and then that of the first which no forecast reaches. The rest have its errors. */
        private static final double[] CAPS = DoubleStream.of(ShortLadder.stakes())
                .map(stake -> ShortLadder.CAUTION / stake)
                .takeWhile(cap -> cap < 2)
                .toArray();

        static final int FIRST_FREE = CAPS.length - 1;

        final ShortLadder ladder;
        final double[] errorSums = new double[CAPS.length];
        private final double[] errors = new double[ShortLadder.RUNGS];

        Half(int knee) {
            ladder = new ShortLadder(knee);
        }

        void observe(double y, double forecast) {
            for (int k = 0; k < CAPS.length; k++) {
                errors[k] = y - Math.min(forecast, CAPS[k]);
                errorSums[k] += errors[k];
            }
            Arrays.fill(errors, CAPS.length, ShortLadder.RUNGS, errors[FIRST_FREE]);
            ladder.play(errors, 1);
        }

        void exchange(State state) {
            ladder.exchange(state);
            state.numbers("error-sums", errorSums, errorSums.length);
        }
    }
}

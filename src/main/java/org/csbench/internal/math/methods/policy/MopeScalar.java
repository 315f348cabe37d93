package org.csbench.internal.math.methods.policy;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The scalar bets of Karampatziakis, Mineiro and Ramdas (2021), "Off-policy confidence sequences". The bound is the
 * larger root in m, where there is one, of Σ τ_i(x_i − m) + Σ (log(1 − τ_i) + τ_i)(x_i − m)² = log(1/a). The next τ is
 * min(0.9, S/(S+Q)) if S > 0, and else 0, where S and Q are the sums of x − L and (x − L)² at the bound L.
 */
@AutoService(PolicyMethod.class)
public final class MopeScalar extends Mirrored<Arguments> {
    private static final double BOLDEST = 0.9;
    private static final double TINY = 1e-6;

    public MopeScalar() {
        super(
                "mope-scalar",
                Parameter.none(),
                MethodInfo.of("MOPE-scalar", "one bet, and a quadratic bound on its wealth", Cost.constant(100))
                        .withResolution("closed form"));
    }

    @Override
    LowerBound side(Arguments none, Settings level, double maxWeight) {
        return new Run(Forecast.threshold(level));
    }

    /** Every sum is taken about the bound, and moved with it, since raw sums would cancel on values that hardly vary. */
    private static final class Run implements LowerBound {
        private final double threshold;
        private double bound;
        private double steps;
        private double excess;
        private double squares;

        /** At the mean bound + d, the log wealth is height + slope·d − bend·d². */
        private double height;

        private double slope;
        private double bend;

        Run(double threshold) {
            this.threshold = threshold;
        }

        @Override
        public void observe(double reward, double weight) {
            double bet = excess > 0 ? Math.min(BOLDEST, excess / (excess + squares)) : 0;
            // The difference would cancel to 0 on the tiny bets that huge weights bring, and they would cost nothing.
            double penalty = bet < TINY ? bet * bet * (0.5 + bet / 3) : -Logs.log1p(-bet) - bet;
            double gain = weight * reward - bound;
            steps++;
            excess += gain;
            squares += gain * gain;
            height += gain * (bet - penalty * gain);
            slope += 2 * penalty * gain - bet;
            bend += penalty;
            double surplus = height - threshold;
            if (surplus > 0 || slope > 0) {
                double root = Math.sqrt(slope * slope + 4 * bend * surplus);
                double larger = slope > 0 ? (slope + root) / (2 * bend) : 2 * surplus / (root - slope);
                if (larger > 0) {
                    move(Math.min(larger, 1 - bound));
                }
            }
        }

        private void move(double distance) {
            bound += distance;
            squares += distance * (steps * distance - 2 * excess);
            excess -= steps * distance;
            height += distance * (slope - bend * distance);
            slope -= 2 * bend * distance;
        }

        @Override
        public double bound() {
            return bound;
        }

        @Override
        public void exchange(State state) {
            bound = state.number("bound", bound);
            steps = state.number("steps", steps);
            excess = state.number("excess", excess);
            squares = state.number("squares", squares);
            height = state.number("height", height);
            slope = state.number("slope", slope);
            bend = state.number("bend", bend);
        }
    }
}

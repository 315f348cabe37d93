package org.csbench.internal.math.methods.policy;

import com.google.auto.service.AutoService;
import java.util.stream.DoubleStream;
import org.csbench.internal.math.engine.stakes.StakeMixture;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.internal.math.summaries.ShortLadder;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Cost;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * {@link PolicyLadder}'s wealth at this step alone. Its stakes never change, so like Stakes it covers the average of the
 * values so far, however they drift.
 */
@AutoService(PolicyMethod.class)
public final class PresentPolicyLadder extends Mirrored<Integer> {
    private static final int MEEKEST = ShortLadder.RUNGS - 1;
    private static final double[] RISING_STAKES =
            DoubleStream.of(ShortLadder.stakes()).sorted().toArray();

    public PresentPolicyLadder() {
        super(
                "policy-ladder-now",
                Parameter.whole("K", ShortLadder.USUAL_KNEE, 0, ShortLadder.LAST),
                MethodInfo.of("PolicyLadder-now", "the default: PolicyLadder, not intersected", Cost.constant(2000)));
    }

    @Override
    protected boolean isIntersected() {
        return false;
    }

    @Override
    LowerBound side(Integer knee, Settings level, double maxWeight) {
        return new Run(new ShortLadder(knee), new ControlVariate(maxWeight), -Math.log(level.delta()));
    }

    private static final class Run implements LowerBound {
        private final ShortLadder ladder;
        private final ControlVariate control;
        private final double threshold;
        private final StakeMixture mixture = new StakeMixture(RISING_STAKES, false);
        private final double[] gains = new double[ShortLadder.RUNGS];
        private final Tally won = new Tally();
        private double squares;

        /** NaN until it is read. */
        private double bound = Double.NaN;

        Run(ShortLadder ladder, ControlVariate control, double threshold) {
            this.ladder = ladder;
            this.control = control;
            this.threshold = threshold;
        }

        @Override
        public void observe(double reward, double weight) {
            control.observe(reward, weight, gains);
            ladder.play(gains, weight * reward + 1);
            won.add(gains[MEEKEST]);
            squares += gains[MEEKEST] * gains[MEEKEST];
            bound = Double.NaN;
        }

        @Override
        public double bound() {
            if (Double.isNaN(bound) && won.count() > 0) {
                double guess = StakeMixture.guess(won, squares, won.sum(), threshold);
                bound = mixture.root(k -> ladder.log(MEEKEST - k), won.count(), threshold, guess);
            }
            return won.count() == 0 ? 0 : bound;
        }

        @Override
        public void exchange(State state) {
            ladder.exchange(state);
            control.exchange(state);
            won.exchange(state);
            squares = state.number("squared-gains", squares);
        }
    }
}

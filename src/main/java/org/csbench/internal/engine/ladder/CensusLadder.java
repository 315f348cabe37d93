package org.csbench.internal.engine.ladder;

import java.util.List;
import java.util.stream.DoubleStream;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.engine.replay.Crowd;
import org.csbench.internal.engine.replay.ReplayedMixture;
import org.csbench.internal.numerics.DoubleList;
import org.csbench.internal.numerics.LogSeries;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** Ladder without replacement. Each step has its own fair price, so the history is kept. */
public final class CensusLadder extends ReplayedMixture {
    private final Rungs rungs;
    private final List<Half> halves;
    private final Levels levels = new Levels();

    /** The scale of each step's level. */
    private final DoubleList scales = new DoubleList();

    public CensusLadder(Rungs rungs, Settings settings) {
        super(settings);
        this.rungs = rungs;
        halves = Direction.of(settings.side()).stream().map(Half::new).toList();
    }

    @Override
    public void observe(double y) {
        scales.add(Levels.scale(levels.next(y)));
        super.observe(y);
    }

    @Override
    protected List<? extends Crowd> crowds() {
        return halves;
    }

    @Override
    public void exchange(State state) {
        super.exchange(state);
        levels.exchange(state.within("spread"));
        scales.exchange(state, "scales");
    }

    private final class Half implements Crowd {
        private final Direction direction;

        Half(Direction direction) {
            this.direction = direction;
        }

        @Override
        public double[] logWeights() {
            return DoubleStream.of(rungs.weights).map(Math::log).toArray();
        }

        @Override
        public boolean isConcave() {
            return false;
        }

        @Override
        public boolean expand(
                int step, double y, double mean, double change, int from, LogSeries[] series, LogSeries common) {
            double price = scales.get(step) * direction.view(mean);
            double payout = scales.get(step) * direction.view(y);
            double rise = scales.get(step) * direction.sign * change;
            // The boldest rung of the block has the steepest price.
            if (rungs.sizes[from] * Math.abs(rise) > LogSeries.GREATEST_RATIO * (1 + rungs.sizes[from] * price)) {
                return false;
            }
            for (int k = 0; k < series.length; k++) {
                double size = rungs.sizes[from + k];
                series[k].divide(1 + size * payout, 1 + size * price, size * rise);
            }
            return true;
        }

        @Override
        public void pay(int step, double y, double mean, int from, int to, double[] wealths) {
            double price = scales.get(step) * direction.view(mean);
            double payout = scales.get(step) * direction.view(y);
            for (int k = from; k < to; k++) {
                wealths[k] *= (1 + rungs.sizes[k] * payout) / (1 + rungs.sizes[k] * price);
            }
        }
    }
}

package org.csbench.internal.math.engine.ladder;

import java.util.List;
import java.util.stream.DoubleStream;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.engine.replay.Band;
import org.csbench.internal.math.engine.replay.Crowd;
import org.csbench.internal.math.engine.replay.ReplayedMixture;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.internal.math.summaries.DoubleList;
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
    public boolean betsChanged() {
        return scales.size() > 1 && scales.get(scales.size() - 1) != scales.get(scales.size() - 2);
    }

    @Override
    public boolean isSmooth() {
        return true;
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
        public List<Band> bands() {
            return List.of(Band.of(rungs.sizes, 0, rungs.count()));
        }

        @Override
        public boolean isConcave() {
            return false;
        }

        @Override
        public boolean expand(int step, double y, double mean, double change, Growths into) {
            double[] played = into.band().played;
            double price = scales.get(step) * direction.view(mean);
            double payout = scales.get(step) * direction.view(y);
            double rise = scales.get(step) * direction.sign * change;
            // The boldest rung has the steepest price.
            if (played[0] * Math.abs(rise) > LogSeries.GREATEST_RATIO * (1 + played[0] * price)) {
                return false;
            }

            for (int k = 0; k < played.length; k++) {
                double inverse = 1 / (1 + played[k] * price);
                into.series().factors[k] = (1 + played[k] * payout) * inverse;
                into.series().ratios[k] = played[k] * rise * inverse;
            }
            into.series().add(-1);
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

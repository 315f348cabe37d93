package org.csbench.internal.math.engine.ladder;

import java.util.Arrays;
import java.util.Locale;
import org.csbench.Side;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.State;

/** Ladder's wealth in constant memory: a numerator for each rung and direction, and the count of steps at each level. */
public final class LadderWealth implements Wealth {
    /** Plain sums of this many values lose no digit that matters. */
    private static final int STEPS_A_SETTLING = 1024;

    /** The most values that may wait. It divides the steps of a settling, as does any shorter batch. */
    static final int LONGEST_BATCH = 128;

    final Rungs rungs;
    final Winnings[] winnings;

    /** The steps at each level, up to the last change of level, and the least and greatest levels that have any. */
    final double[] earlierSteps = new double[Levels.COUNT];

    int lowestLevel;
    int highestLevel;

    /** The sums of φ^p over those steps, with p from 1. */
    final double[] earlierScales = new double[Winnings.ORDER];

    /** Rises whenever the level or those counts may have changed, so that a probe knows its series are stale. */
    long changes;

    /** The present level, and the steps since it began. */
    int level;

    long steps;

    /** How many rungs have ever had a stake that is not small. */
    int bold;

    private final Levels levels = new Levels();

    /** The values that the winnings have yet to take. When they do so changes no result. */
    private final double[] waiting = new double[LONGEST_BATCH];

    private int waitingCount;
    private int batch;

    public LadderWealth(Rungs rungs, Side side) {
        this.rungs = rungs;
        winnings = Direction.of(side).stream()
                .map(direction -> new Winnings(direction, rungs))
                .toArray(Winnings[]::new);

        enter(levels.level);
    }

    @Override
    public void observe(double y) {
        int next = levels.next(y);
        if (next != level) {
            settle();
            enter(next);
        }
        waiting[waitingCount++] = y;
        if ((++steps & (batch - 1)) == 0) {
            if (steps % STEPS_A_SETTLING == 0) {
                settle();
            }
            catchUp();
        }
    }

    /** Brings the winnings up to the present step. */
    void catchUp() {
        for (int d = 0; d < winnings.length && waitingCount > 0; d++) {
            winnings[d].addPowers(waiting, waitingCount);
            winnings[d].multiply(waiting, waitingCount, Levels.scale(level), bold);
        }
        waitingCount = 0;
    }

    private void settle() {
        catchUp();
        for (Winnings each : winnings) {
            each.settle(Levels.scale(level));
        }
    }

    private void enter(int next) {
        earlierSteps[level] += (double) steps;
        steps = 0;
        level = next;
        for (; bold < rungs.count() && rungs.sizes[bold] * Levels.scale(level) > Winnings.SMALL_STAKE; bold++) {
            for (Winnings each : winnings) {
                each.embolden(bold);
            }
        }
        derive();
    }

    /** Sets what follows from the level and the counts. */
    private void derive() {
        changes++;

        Arrays.fill(earlierScales, 0);
        lowestLevel = Levels.COUNT;
        highestLevel = 0;
        for (int j = 0; j < Levels.COUNT; j++) {
            if (earlierSteps[j] > 0) {
                lowestLevel = Math.min(lowestLevel, j);
                highestLevel = j;
                LogSeries.addPowers(earlierScales, 0, Winnings.ORDER, Levels.scale(j), earlierSteps[j]);
            }
        }
        // A batch of the greatest factors, 2^k + z, must not overflow a mantissa.
        double bits = Math.log(rungs.offsets[bold - 1] + rungs.unit * Levels.scale(level)) / Logs.LOG_2;
        batch = Math.min(LONGEST_BATCH, Integer.highestOneBit((int) (1020 / bits)));
    }

    @Override
    public Probe probe(Place place) {
        return new LadderProbe(this);
    }

    @Override
    public boolean sparesSampleMean() {
        return false;
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    @Override
    public boolean betsChanged() {
        return steps == 1;
    }

    @Override
    public void exchange(State state) {
        catchUp();
        levels.exchange(state.within("spread"));
        level = levels.level;
        steps = state.whole("steps-at-level", steps);
        state.numbers("earlier-steps", earlierSteps, Levels.COUNT);
        bold = (int) state.whole("bold-rungs", bold);
        derive();
        // Only a state of version 3 has these: values that its power sums had taken, and its products had not.
        double[] untaken = state.numbers("block", new double[0], (int) state.whole("block-length", 0));
        for (Winnings each : winnings) {
            each.exchange(state.within(each.direction.name().toLowerCase(Locale.ROOT)));
            for (double y : untaken) {
                each.multiply(new double[] {y}, 1, Levels.scale(level), bold);
            }
        }
    }
}

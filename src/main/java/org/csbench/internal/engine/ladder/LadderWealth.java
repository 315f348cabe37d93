package org.csbench.internal.engine.ladder;

import java.util.Arrays;
import java.util.Locale;
import org.csbench.Side;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.engine.inversion.Place;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.engine.inversion.Wealth;
import org.csbench.spi.State;

/** Ladder's wealth in constant memory: a numerator for each rung and direction, and the count of steps at each level. */
public final class LadderWealth implements Wealth {
    /** Plain sums of this many values lose no digit that matters. */
    private static final int STEPS_A_SETTLING = 1024;

    final Rungs rungs;
    final Winnings[] winnings;

    /** The steps at each level, up to the last change of level. */
    final double[] earlierSteps = new double[Levels.COUNT];

    /** Rises whenever the level or those counts may have changed, so that a probe knows its series are stale. */
    long changes;

    /** The least and greatest levels that have such steps. */
    int lowestLevel;

    int highestLevel;

    /** The present level, the steps since it began, and each rung's stake at it. */
    int level;

    long steps;
    final double[] stakes;

    /** The sums of φ^p over the earlier steps, with p from 1. */
    final double[] earlierScales = new double[Winnings.ORDER];

    /** How many rungs have ever had a stake that is not small. */
    int bold;

    private final Levels levels = new Levels();

    /** The values that the winnings have yet to take. When they do so changes no result. */
    private final double[] waiting = new double[Winnings.STEPS_A_FOLD];

    private int waitingCount;

    public LadderWealth(Rungs rungs, Side side) {
        this.rungs = rungs;
        winnings = Direction.of(side).stream()
                .map(direction -> new Winnings(direction, rungs.count()))
                .toArray(Winnings[]::new);
        stakes = new double[rungs.count()];
        enter(levels.last());
    }

    @Override
    public void observe(double y) {
        int next = levels.next(y);
        if (next != level) {
            enter(next);
        }
        waiting[waitingCount++] = y;
        if (++steps % Winnings.STEPS_A_FOLD == 0) {
            tidy();
        }
    }

    /** Brings the winnings up to the present step. */
    void catchUp() {
        if (waitingCount > 0) {
            for (Winnings each : winnings) {
                each.observe(waiting, waitingCount, stakes, bold);
            }
            waitingCount = 0;
        }
    }

    private void tidy() {
        catchUp();
        for (Winnings each : winnings) {
            each.fold(bold);
            if (steps % STEPS_A_SETTLING == 0) {
                each.settle(Levels.scale(level));
            }
        }
    }

    private void enter(int next) {
        catchUp();
        for (Winnings each : winnings) {
            each.fold(bold);
            each.settle(Levels.scale(level));
        }
        earlierSteps[level] += (double) steps;
        steps = 0;
        level = next;
        derive();
        for (; bold < stakes.length && stakes[bold] > Winnings.SMALL_STAKE; bold++) {
            for (Winnings each : winnings) {
                each.embolden(bold, rungs.sizes[bold]);
            }
        }
    }

    /** Sets what follows from the level and the counts. */
    private void derive() {
        changes++;
        for (int k = 0; k < stakes.length; k++) {
            stakes[k] = rungs.sizes[k] * Levels.scale(level);
        }
        Arrays.fill(earlierScales, 0);
        lowestLevel = Levels.COUNT;
        highestLevel = 0;
        for (int j = 0; j < Levels.COUNT; j++) {
            double term = earlierSteps[j];
            if (term > 0) {
                lowestLevel = Math.min(lowestLevel, j);
                highestLevel = j;
            }
            for (int p = 0; p < Winnings.ORDER && term > 0; p++) {
                term *= Levels.scale(j);
                earlierScales[p] += term;
            }
        }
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
        level = levels.last();
        steps = state.whole("steps-at-level", steps);
        state.numbers("earlier-steps", earlierSteps, Levels.COUNT);
        bold = (int) state.whole("bold-rungs", bold);
        for (Winnings each : winnings) {
            each.exchange(state.within(each.direction.name().toLowerCase(Locale.ROOT)));
        }
        derive();
    }
}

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

    /** The present level, the steps that the winnings have taken at it, and each rung's stake at it. */
    int level;

    long steps;
    final double[] stakes;

    /** With p from 1: the sums of φ^p over all steps and over those of earlier levels, and the present φ^p. */
    final double[] scaleSums = new double[Winnings.ORDER];

    private final double[] earlierScales = new double[Winnings.ORDER];
    private final double[] scalePowers = new double[Winnings.ORDER];

    /** How many rungs have ever had a stake that is not small. */
    int bold;

    private final Levels levels = new Levels();

    /** The values that the winnings have yet to take. When they do so changes no result. */
    private final double[] waiting = new double[Winnings.LONGEST_BATCH];

    private int waitingCount;

    /** How many of them the levels have taken, and how many may wait before the level or a fold needs a look. */
    private int spreadCount;

    private int due;

    /** The steps from one fold to the next, a power of two. */
    private int batch;

    /** The steps in the winnings' recent power sums. */
    private int unsettled;

    private boolean published;

    public LadderWealth(Rungs rungs, Side side) {
        this.rungs = rungs;
        winnings = Direction.of(side).stream()
                .map(direction -> new Winnings(direction, rungs))
                .toArray(Winnings[]::new);
        stakes = new double[rungs.count()];
        level = levels.last();
        enter();
    }

    @Override
    public void observe(double y) {
        if (waitingCount == due) {
            takeWaiting(true);
        }
        waiting[waitingCount++] = y;
    }

    private int stepsToFold() {
        return batch - ((int) steps & (batch - 1));
    }

    /** Brings what a probe reads up to the present step. */
    void catchUp() {
        takeWaiting(false);
        if (!published) {
            mirror();
            for (Winnings each : winnings) {
                each.publish(scalePowers, bold);
            }
            for (int p = 0; p < Winnings.ORDER; p++) {
                scaleSums[p] = earlierScales[p] + (double) steps * scalePowers[p];
            }
            published = true;
        }
    }

    private void mirror() {
        if (winnings.length > 1) {
            winnings[1].mirror(winnings[0], unsettled);
        }
    }

    /**
     * Takes the waiting values; or, before a step, does so only at a fold, and finds that step's level. In one piece,
     * which is too long for the JIT to inline, so {@link #observe} stays short enough to be inlined.
     */
    private void takeWaiting(boolean beforeStep) {
        boolean folds = waitingCount == stepsToFold();
        levels.add(waiting, spreadCount, waitingCount);
        spreadCount = waitingCount;
        int next = beforeStep ? levels.review() : level;
        if (waitingCount > 0 && (folds || !beforeStep || next != level)) {
            winnings[0].addPowers(waiting, waitingCount);
            for (Winnings each : winnings) {
                each.multiply(waiting, waitingCount, rungs.unit * Levels.scale(level), bold);
                if (folds) {
                    each.fold(bold);
                }
            }
            steps += waitingCount;
            unsettled += waitingCount;
            due -= waitingCount;
            waitingCount = 0;
            spreadCount = 0;
            published = false;
            if (steps % STEPS_A_SETTLING == 0) {
                settle();
            }
        }
        if (next != level) {
            settle();
            earlierSteps[level] += (double) steps;
            steps = 0;
            level = next;
            enter();
        }
        if (beforeStep) {
            due = (int) Math.min(stepsToFold(), waitingCount + levels.sureSteps());
        }
    }

    private void settle() {
        mirror();
        for (Winnings each : winnings) {
            each.fold(bold);
            each.settle(scalePowers);
        }
        unsettled = 0;
    }

    private void enter() {
        for (; bold < stakes.length && rungs.sizes[bold] * Levels.scale(level) > Winnings.SMALL_STAKE; bold++) {
            for (Winnings each : winnings) {
                each.embolden(bold, rungs.sizes[bold]);
            }
        }
        derive();
    }

    /** Sets what follows from the level and the counts. */
    private void derive() {
        changes++;
        published = false;
        unsettled = (int) (steps % STEPS_A_SETTLING);
        for (int p = 0; p < Winnings.ORDER; p++) {
            scalePowers[p] = (p == 0 ? 1 : scalePowers[p - 1]) * Levels.scale(level);
        }
        for (int k = 0; k < stakes.length; k++) {
            stakes[k] = rungs.sizes[k] * Levels.scale(level);
        }
        batch = Winnings.batch(1 + stakes[0] + Winnings.powerOfTwo(rungs.depths[bold - 1]));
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
        return steps + waitingCount == 1;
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

package org.csbench.internal.engine.ladder;

import java.util.Arrays;
import java.util.Locale;
import org.csbench.Side;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.engine.inversion.Place;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.engine.inversion.SteadyWealth;
import org.csbench.internal.numerics.Exponential;
import org.csbench.internal.numerics.Logs;
import org.csbench.spi.State;

/** Ladder's wealth in constant memory: a numerator for each rung and direction, and the count of steps at each level. */
public final class LadderWealth implements SteadyWealth {
    final Rungs rungs;
    final Winnings[] winnings;

    /** The steps at each level, up to the last change of level. */
    final double[] earlierSteps = new double[Levels.COUNT];

    /** Their sum, and the sum of their levels. */
    double stepsBefore;

    private double levelsBefore;

    /** Rises whenever the level or those counts may have changed, so that a probe knows its series are stale. */
    long changes;

    /** The least and greatest levels that have been played. */
    int lowestLevel = Levels.COUNT;

    int highestLevel;

    /** The present level, and its φ. */
    int level;

    double scale;
    final Block block = new Block();

    /** The steps at this level before the block. */
    private long closedSteps;

    /** With p from 1: the sums of φ^p over all steps and over those of earlier levels, and the present φ^p. */
    final double[] scaleSums = new double[Winnings.ORDER];

    private final double[] earlierScales = new double[Winnings.ORDER];
    private final double[] scalePowers = new double[Winnings.ORDER];

    /** How many rungs have ever had a stake that is not small. */
    int bold;

    private final Levels levels = new Levels();

    /** How many of the block's values the levels and the power sums have taken. When they do so changes no result. */
    private int spreadCount;

    private int powerCount;

    /** How many it may hold before it is full, or the level needs a look. */
    private int due;

    private boolean published;

    public LadderWealth(Rungs rungs, Side side) {
        this.rungs = rungs;
        winnings = Direction.of(side).stream()
                .map(direction -> new Winnings(this, direction))
                .toArray(Winnings[]::new);
        level = levels.last();
        enter();
    }

    @Override
    public void observe(double y) {
        if (block.count >= due) {
            review();
        }
        block.values[block.count++] = y;
    }

    @Override
    public int steadySteps() {
        return due - block.count;
    }

    @Override
    public void observe(double[] values, int count) {
        System.arraycopy(values, 0, block.values, block.count, count);
        block.count += count;
    }

    /** The steps at this level. */
    long steps() {
        return closedSteps + block.count;
    }

    /** The geometric mean of φ over all steps. */
    double meanScale() {
        double steps = (double) steps();
        return Exponential.of((levelsBefore + steps * level) / (stepsBefore + steps) * (Logs.LOG_2 / 4));
    }

    /** Finds the level of the next step, and how long it must last. */
    private void review() {
        addSpread();
        int next = levels.review();
        // Blocks end at whole multiples of their length, so they close alike however the stream is read.
        if (next != level || (block.count > 0 && steps() % Block.LENGTH == 0)) {
            closeBlock();
        }
        if (next != level) {
            earlierSteps[level] += (double) closedSteps;
            closedSteps = 0;
            level = next;
            enter();
        }
        due = (int) Math.min(Block.LENGTH - closedSteps % Block.LENGTH, block.count + levels.sureSteps());
    }

    /** Brings what a probe reads up to the present step. */
    void catchUp() {
        if (powerCount < block.count || !published) {
            addPowers();
            for (Winnings each : winnings) {
                each.publish(scalePowers);
            }
            double steps = (double) steps();
            for (int p = 0; p < Winnings.ORDER; p++) {
                scaleSums[p] = earlierScales[p] + steps * scalePowers[p];
            }
            published = true;
        }
    }

    private void addSpread() {
        levels.add(block.values, spreadCount, block.count);
        spreadCount = block.count;
    }

    private void addPowers() {
        winnings[0].addPowers(block.values, powerCount, block.count);
        powerCount = block.count;
        if (winnings.length > 1) {
            winnings[1].mirror(winnings[0], (int) (closedSteps % Block.LENGTH) + block.count);
        }
    }

    private void closeBlock() {
        addPowers();
        for (Winnings each : winnings) {
            each.numerators.close();
            each.settle(scalePowers);
        }
        closedSteps += block.count;
        block.count = 0;
        spreadCount = 0;
        powerCount = 0;
        published = false;
    }

    private void enter() {
        derive();
        for (; bold < rungs.count() && rungs.sizes[bold] * scale > Winnings.SMALL_STAKE; bold++) {
            for (Winnings each : winnings) {
                each.embolden(bold, rungs.sizes[bold]);
            }
        }
    }

    /** Sets what follows from the level and the counts. */
    private void derive() {
        scale = Levels.scale(level);
        changes++;
        published = false;
        for (int p = 0; p < Winnings.ORDER; p++) {
            scalePowers[p] = (p == 0 ? 1 : scalePowers[p - 1]) * scale;
        }
        Arrays.fill(earlierScales, 0);
        lowestLevel = Math.min(lowestLevel, level);
        highestLevel = Math.max(highestLevel, level);
        stepsBefore = 0;
        levelsBefore = 0;
        for (int j = lowestLevel; j <= highestLevel; j++) {
            double term = earlierSteps[j];
            stepsBefore += term;
            levelsBefore += term * j;
            for (int p = 0; p < Winnings.ORDER; p++) {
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
        return steps() == 1;
    }

    @Override
    public void exchange(State state) {
        catchUp();
        addSpread();
        levels.exchange(state.within("spread"));
        level = levels.last();
        long steps = state.whole("steps-at-level", steps());
        block.exchange(state);
        closedSteps = steps - block.count;
        spreadCount = block.count;
        powerCount = block.count;
        state.numbers("earlier-steps", earlierSteps, Levels.COUNT);
        for (int j = 0; j < Levels.COUNT; j++) {
            if (earlierSteps[j] > 0) {
                lowestLevel = Math.min(lowestLevel, j);
                highestLevel = Math.max(highestLevel, j);
            }
        }
        bold = (int) state.whole("bold-rungs", bold);
        for (Winnings each : winnings) {
            each.exchange(state.within(each.direction.name().toLowerCase(Locale.ROOT)));
        }
        derive();
    }
}

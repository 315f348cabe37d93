package org.csbench.internal.math.engine.replay;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.csbench.Side;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.numerics.LogProduct;
import org.csbench.spi.Estimator;
import org.csbench.spi.Settings;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/**
 * The hull of the means that a {@link Game} has not rejected, on a grid that follows the interval.
 *
 * <p>Each endpoint is the first rejected grid point outside the survivors. So only the block that holds the outermost
 * survivor is played, and the next one replays the history when its turn comes. When fewer than half the cells are
 * left, a new grid is laid over them.
 */
public final class GridHull extends HistoryWealth implements Estimator {
    public static final String RESOLUTION = "1% of the width, outwards";
    public static final String PLANNED_RESOLUTION = "2% of the width, outwards; 0.1% at the plan";

    /** Two cells of the 256 left are under 1%. */
    private static final int CELLS = 512;

    /** For a plan, two cells of the 128 left are under 2%. */
    private static final int PLANNED_CELLS = 256;

    /** When the plan ends, the cell at each endpoint is cut into this many. */
    private static final int FINAL_CUTS = 16;

    /** Bounds a step when the interval collapses. */
    private static final int MOST_REGRIDS_A_STEP = 4;

    /** Covers the error of a rule that approximates its bets. A plan has none, as it stops betting at the threshold. */
    public static final double MARGIN = 1e-4;

    /** A narrower grid than this, relative to its place, would have points that doubles cannot tell apart. */
    private static final double LEAST_SPAN = 1e-12;

    private final Game game;
    private final int cells;
    private final double cellShare;
    private final double rejectedAt;
    private final Front rising = new Front(Direction.UP);
    private final Front falling = new Front(Direction.DOWN);
    private double lower;
    private double upper = 1;

    /** The ends of the grid. */
    private double from;

    private double to = 1;

    /** A one-sided grid that proved too short is not refined until this step, so a drift costs few replays. */
    private long heldUntil;

    public GridHull(Game game, Settings settings) {
        super(settings);
        this.game = game;
        cells = game.isPlanned() ? PLANNED_CELLS : CELLS;
        cellShare = 1.0 / cells;
        rejectedAt = (game.isPlanned() ? Direction.of(settings.side()).size() : 1 + MARGIN) / settings.delta();
    }

    /** Whether it plays a plug-in's bettors, and was started with these settings and no others. */
    public boolean playsBettors(Settings given) {
        return settings.equals(given) && game.isOfBettors();
    }

    @Override
    public void observe(double y) {
        if (game.isPlanned() && history.size() >= game.plan) {
            return;
        }
        super.observe(y);
        if (Double.isNaN(lower)) {
            return;
        }
        lower = Math.max(lower, history.urn.least());
        upper = Math.min(upper, history.urn.greatest());
        boolean survivors =
                switch (settings.side()) {
                    case BOTH -> followBoth();
                    case LOWER -> followOne(rising);
                    case UPPER -> followOne(falling);
                };
        if (survivors && history.size() == game.plan) {
            lower = settings.side() == Side.UPPER ? lower : rising.finely();
            upper = settings.side() == Side.LOWER ? upper : falling.finely();
        }
        if (!survivors || lower > upper) {
            lower = Double.NaN;
            upper = Double.NaN;
        }
    }

    private boolean followBoth() {
        boolean survivors = narrow();
        for (int round = 0; round < MOST_REGRIDS_A_STEP && lower <= upper; round++) {
            if (survivors ? rising.edge + falling.edge <= cells / 2 : round > 0) {
                break;
            }
            regrid(lower, upper);
            survivors = narrow();
        }
        return survivors;
    }

    /** Closes in on the survivors, if there are any. */
    private boolean narrow() {
        int first = rising.survivor(cells - falling.edge);
        int last = falling.survivor(cells - first);
        if (first + last > cells) {
            return false;
        }
        lower = Math.max(lower, rising.closeIn(first));
        upper = Math.min(upper, falling.closeIn(last));
        return true;
    }

    /** With one side the width says nothing of the precision, so the grid spans twice the way to the sample mean. */
    private boolean followOne(Front front) {
        boolean rises = front == rising;
        while (lower <= upper) {
            int survivor = front.survivor(cells);
            double end = rises ? Math.max(lower, front.closeIn(survivor)) : Math.min(upper, front.closeIn(survivor));
            lower = rises ? end : lower;
            upper = rises ? upper : end;
            double span = Math.min(upper - lower, 2 * Math.abs(history.tally.mean() - end));
            if (survivor > cells) {
                if (lower >= upper) {
                    return false;
                }
                span = Math.max(span, 4 * (to - from));
                heldUntil = 2L * history.size();
            } else if (history.size() < heldUntil || 2 * span >= to - from || span <= LEAST_SPAN * end) {
                return true;
            }
            regrid(rises ? end : Math.max(lower, end - span), rises ? Math.min(upper, end + span) : end);
        }
        return false;
    }

    private void regrid(double newFrom, double newTo) {
        from = newFrom;
        to = newTo;
        rising.restart(0);
        falling.restart(0);
    }

    @Override
    public double lower() {
        return lower;
    }

    @Override
    public double upper() {
        return upper;
    }

    @Override
    public Probe probe(Place place) {
        List<Direction> directions = game.isPlanned() ? Direction.of(settings.side()) : List.of(Direction.UP);
        return new Probe() {
            private final Candidates[] lone = new Candidates[directions.size()];
            private final LogProduct collected = new LogProduct();
            private double mean = Double.NaN;

            @Override
            public double logWealth(double m) {
                if (m != mean) {
                    mean = m;
                    Arrays.setAll(lone, i -> candidates(directions.get(i), 1, j -> m));
                    collected.clear();
                }
                double greatest = Double.NEGATIVE_INFINITY;
                for (Candidates each : lone) {
                    greatest = Math.max(greatest, each.logWealth(collected));
                }
                return isImpossible(m) ? Double.POSITIVE_INFINITY : greatest - Math.log(lone.length);
            }
        };
    }

    private Candidates candidates(Direction endpoint, int count, IntToDoubleFunction mean) {
        double[] means = new double[count];
        Arrays.setAll(means, mean);
        return new Candidates(game, settings.side(), history, endpoint, means, rejectedAt);
    }

    /** The wealths are not saved, since the history gives them again. */
    @Override
    public void exchange(State state) {
        super.exchange(state);
        lower = state.number("lower", lower);
        upper = state.number("upper", upper);
        rising.restore((int) state.whole("first", rising.edge));
        falling.restore(cells - (int) state.whole("last", cells - falling.edge));
        from = state.number("grid.from", from);
        to = state.number("grid.to", to);
        if (settings.side() != Side.BOTH) {
            heldUntil = state.whole("held-until", heldUntil);
        }
    }

    /** The grid as one endpoint meets it, with its points counted from that end. */
    private final class Front {
        private final Direction direction;

        /** The point that bounds the interval, and the first that is not known to be out. */
        private int edge;

        private int next;
        private @Nullable Candidates block;
        private int blockStart;

        Front(Direction direction) {
            this.direction = direction;
        }

        void restart(int newEdge) {
            edge = newEdge;
            next = newEdge;
            block = null;
        }

        void restore(int savedEdge) {
            if (savedEdge != edge) {
                restart(savedEdge);
            }
        }

        private double mean(int point) {
            int j = direction == Direction.UP ? point : cells - point;
            return j == cells ? to : Math.min(to, from + (to - from) * (j * cellShare));
        }

        /** The first point that survives, or one past the limit. */
        int survivor(int limit) {
            while (next <= limit && isOut(next)) {
                next++;
            }
            return next;
        }

        private boolean isOut(int point) {
            double mean = mean(point);
            if (mean < lower || mean > upper) {
                // A lone front that has passed the far bound has found no fault with what lies between.
                return settings.side() == Side.BOTH || (mean < lower) == (direction == Direction.UP);
            }
            if (block == null || point >= blockStart + game.block) {
                blockStart = point - point % game.block;
                block = candidates(direction, Math.min(game.block, cells + 1 - blockStart), j -> mean(blockStart + j));
            }
            return block.isRejected(point - blockStart);
        }

        /** Moves the edge up to a survivor, and gives the endpoint. */
        double closeIn(int survivor) {
            edge = Math.max(edge, survivor - 1);
            return mean(edge);
        }

        /** The endpoint, with the cell between it and the survivor cut finer. */
        double finely() {
            double outer = mean(edge);
            double step = (mean(next) - outer) / FINAL_CUTS;
            Candidates cuts = candidates(direction, FINAL_CUTS - 1, j -> outer + (j + 1) * step);
            int rejected = 0;
            while (rejected < FINAL_CUTS - 1 && cuts.isRejected(rejected)) {
                rejected++;
            }
            return outer + rejected * step;
        }
    }
}

package org.csbench.internal.math.engine.replay;

import java.util.Arrays;
import org.csbench.Side;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.numerics.LogProduct;

/** The wealths of a game at a few means, listed from an endpoint inwards. They catch up with the history when asked. */
public final class Candidates {
    /** A bet against 0 or 1 has no limit, so the nearest safe mean stands in. */
    private static final double LEAST_MEAN = 1e-290;

    private final History history;
    private final Game.Play play;

    /** A game with a plan bets by its log wealth, so it keeps that. The others keep the wealth, which is cheaper. */
    private final boolean logarithmic;

    private final double rejectedAt;

    /** How the data are seen: mirrored for the upper endpoint of a game with a plan, and otherwise as they are. */
    private final Direction view;

    /** The greatest shares of the largest safe bet, upwards and downwards. */
    private final double upwardCaution;

    private final double downwardCaution;
    private final double[] means;

    /** The mean of the next draw, if each candidate is true. */
    public final double[] conditional;

    public final double[] bets;
    final double[] leastBets;
    final double[] greatestBets;
    /** A plain wealth is scaled to overflow where it rejects, and so remembers that at no cost. */
    public final double[] wealths;

    /** Each is at least {@link #rejectedAt} if that wealth has ever been. */
    private final double[] records;

    /** Every candidate before this one is rejected, and plays no more. */
    public int from;

    private int seen;

    Candidates(Game game, Side side, History history, Direction endpoint, double[] means, double rejectedAt) {
        this.history = history;
        logarithmic = game.isPlanned();
        this.rejectedAt = logarithmic ? Math.log(rejectedAt) : Double.POSITIVE_INFINITY;
        play = game.plays.get();
        view = game.isPlanned() ? endpoint : Direction.UP;
        upwardCaution = game.isPlanned() || side != Side.UPPER ? game.caution : 0;
        downwardCaution = game.isPlanned() || side == Side.LOWER ? 0 : game.caution;
        this.means = new double[means.length];
        Arrays.setAll(this.means, j -> Math.max(LEAST_MEAN, Math.min(Math.nextDown(1.0), view.view(means[j]))));
        conditional = this.means.clone();
        bets = new double[means.length];
        wealths = new double[means.length];
        leastBets = new double[means.length];
        greatestBets = new double[means.length];
        Arrays.fill(wealths, logarithmic ? 0 : Double.MAX_VALUE / rejectedAt);
        records = logarithmic ? wealths.clone() : wealths;
        setLimits();
    }

    boolean isRejected(int j) {
        while (records[j] < rejectedAt && seen < history.size()) {
            advance();
            while (from < means.length && records[from] >= rejectedAt) {
                from++;
            }
        }
        return !(records[j] < rejectedAt);
    }

    /** Brings a lone candidate up to date. A plain wealth moves into the product, where it cannot overflow. */
    double logWealth(LogProduct collected) {
        while (seen < history.size()) {
            if (logarithmic) {
                advance();
            } else {
                wealths[0] = 1;
                advance();
                collected.multiply(wealths[0]);
            }
        }
        return logarithmic ? wealths[0] : collected.log();
    }

    private void advance() {
        double y = view.view(history.value(seen));
        if (history.urn.isFinite()) {
            for (int j = from; j < means.length; j++) {
                conditional[j] = history.fairMean(seen, means[j]);
            }
            setLimits();
        }
        play.step(this, y);
        seen++;
    }

    private void setLimits() {
        for (int j = from; j < means.length; j++) {
            greatestBets[j] = upwardCaution / conditional[j];
            leastBets[j] = downwardCaution / (conditional[j] - 1);
        }
    }

    /** The least and greatest conditional means that are still in. */
    public double lowest() {
        return leastOf(conditional);
    }

    public double highest() {
        return greatestOf(conditional);
    }

    /** The bets between these two are within the limits of every candidate that is still in. */
    public double commonLeastBet() {
        return greatestOf(leastBets);
    }

    public double commonGreatestBet() {
        return leastOf(greatestBets);
    }

    /** The candidates are in order, so the extremes of those still in are at the two ends. */
    private double leastOf(double[] monotone) {
        return Math.min(monotone[from], monotone[means.length - 1]);
    }

    private double greatestOf(double[] monotone) {
        return Math.max(monotone[from], monotone[means.length - 1]);
    }

    /** No branches, so that the loop is vectorised. */
    public void clip() {
        for (int j = from; j < bets.length; j++) {
            bets[j] = Math.max(leastBets[j], Math.min(greatestBets[j], bets[j]));
        }
    }

    public void pay(double y) {
        for (int j = from; j < bets.length; j++) {
            wealths[j] *= 1 + bets[j] * (y - conditional[j]);
        }
    }

    void setLogWealth(int j, double wealth) {
        wealths[j] = wealth;
        if (wealth >= rejectedAt) {
            records[j] = wealth;
        }
    }
}

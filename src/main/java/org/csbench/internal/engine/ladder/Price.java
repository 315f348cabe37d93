package org.csbench.internal.engine.ladder;

/**
 * One bold rung's log denominator, Σ_j n_j log(1 + θ_j·m), near one mean.
 *
 * <p>It is a series in m over a fixed cell, so an evaluation takes no logarithm, and its result does not depend on what
 * was evaluated before.
 */
final class Price {
    private final LadderWealth ladder;
    private final int depth;

    /** The cell, and the ladder's count of changes, for which the series was made. */
    private int cellIndex;

    private long changes;

    /** Over the earlier levels, the sums of log(1 + θ·centre) and of the powers of λ = θ/(1 + θ·centre). */
    private double logs;

    private double firsts;
    private double seconds;
    private double thirds;
    private double fourths;
    private double fifths;

    /** That logarithm and λ at the present level. */
    private double log;

    private double bet;

    Price(LadderWealth ladder, int depth) {
        this.ladder = ladder;
        this.depth = depth;
    }

    void moveTo(Cell cell) {
        if (cell.index != cellIndex || changes != ladder.changes) {
            expand(cell);
        }
    }

    /** Gives the log denominator after so many steps at the present level, and sets the rung's sums. */
    double at(double h, double steps, Rung rung) {
        double square = bet * bet;
        double first = steps * bet;
        double second = steps * square;
        double s1 = firsts + first;
        double s2 = seconds + second;
        double s3 = thirds + first * square;
        double s4 = fourths + second * square;
        double s5 = fifths + first * (square * square);
        double h2 = h * h;
        rung.betSum = s1 - h * s2 + h2 * (s3 - h * s4 + h2 * s5);
        rung.squareSum = s2 - 2 * h * s3 + 3 * h2 * s4;
        rung.cubeSum = s3;
        return logs + steps * log + h * (s1 - h * 0.5 * s2 + h2 * (s3 * (1.0 / 3) - h * 0.25 * s4 + h2 * 0.2 * s5));
    }

    private void expand(Cell cell) {
        cellIndex = cell.index;
        changes = ladder.changes;
        log = cell.log(cell.place(depth, ladder.level));
        bet = cell.bet(cell.place(depth, ladder.level));
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        for (int j = ladder.lowestLevel; j <= ladder.highestLevel; j++) {
            double steps = ladder.earlierSteps[j];
            int place = cell.place(depth, j);
            double lambda = cell.bet(place);
            double square = lambda * lambda;
            double first = steps * lambda;
            double second = steps * square;
            s0 += steps * cell.log(place);
            s1 += first;
            s2 += second;
            s3 += first * square;
            s4 += second * square;
            s5 += first * (square * square);
        }
        logs = s0;
        firsts = s1;
        seconds = s2;
        thirds = s3;
        fourths = s4;
        fifths = s5;
    }
}

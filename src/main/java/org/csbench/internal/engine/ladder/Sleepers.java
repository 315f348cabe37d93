package org.csbench.internal.engine.ladder;

import org.csbench.spi.State;

/**
 * One direction's boldest rungs, while they are proved too poor to matter.
 *
 * <p>Since they were last evaluated, at m₀, a rung's log wealth at m has grown by at most λ·D + (m₀ − m)·Σλ, where D is
 * the sum of y − m over the steps since, and a negative part counts as 0. Each part may use a share of the rung's room.
 */
final class Sleepers {
    /** A rung with less room than this would soon be woken. */
    private static final double LEAST_ROOM = 5;

    /** While m is above m₀ less this share of it, no λ has grown by more than that share of its new size. */
    static final double NEAR = 0.1;

    /** The rest of the room is kept for an allowance. */
    private static final double USABLE = 0.5;

    /** After so many times the steps, more rungs may be ready to sleep. */
    private static final double LIFE = 1.25;

    private final LadderWealth ladder;

    int count;

    /** When they were evaluated: m₀, the sums of φy and of φ, and the steps before that level. */
    private double mean;

    private double won;
    private double scales;
    private double stepsBefore;

    /** The shares of the room that a unit of D, and one of m₀ − m, can use. */
    private double perExcess;

    private double perFall;

    /** At the m last asked about: D, and the share that m₀ − m uses. */
    private double excess;

    private double fallShare;

    Sleepers(LadderWealth ladder) {
        this.ladder = ladder;
    }

    /** Whether the proof holds at m, given the present sums of φy and φ. */
    boolean sleepAt(double m, double wonNow) {
        if (count == 0 || stepsBefore != ladder.stepsBefore) {
            return false;
        }
        double scalesNow = ladder.scaleSums[0];
        excess = (wonNow - won - m * (scalesNow - scales)) / ladder.scale;
        fallShare = m < mean ? (mean - m) * perFall : 0;
        return fallShare < USABLE && fallShare + excess * perExcess < USABLE && scalesNow < LIFE * scales;
    }

    /** Starts a new proof, with no rung in it. */
    void restart(double m, double wonNow) {
        count = 0;
        mean = m;
        won = wonNow;
        scales = ladder.scaleSums[0];
        stepsBefore = ladder.stepsBefore;
        excess = 0;
        fallShare = 0;
        perExcess = 0;
        perFall = 1 / (NEAR * m);
    }

    /** Puts the next rung to sleep if it is poor enough, given how far its log wealth may rise, and its greatest λ. */
    boolean admit(double room, double bet, double steps) {
        if (!(room > LEAST_ROOM)) {
            return false;
        }
        double perUnit = bet / (room * (1 - NEAR));
        perExcess = perUnit > perExcess ? perUnit : perExcess;
        perFall = perUnit * steps > perFall ? perUnit * steps : perFall;
        count++;
        return true;
    }

    /** How much further D may rise, at the m last asked about, before one of them could matter. */
    double headroom() {
        return count == 0 ? Double.POSITIVE_INFINITY : (1 - fallShare) / perExcess - excess;
    }

    void exchange(State state) {
        count = (int) state.whole("count", count);
        if (count > 0) {
            mean = state.number("mean", mean);
            won = state.number("won", won);
            scales = state.number("scales", scales);
            stepsBefore = state.number("steps-before", stepsBefore);
            perExcess = state.number("per-excess", perExcess);
            perFall = state.number("per-fall", perFall);
        }
    }
}

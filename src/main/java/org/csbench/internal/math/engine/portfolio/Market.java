package org.csbench.internal.math.engine.portfolio;

/**
 * Two assets between which a constant bettor splits its wealth. Each pays a linear function of y, and costs the same
 * function of m. The share s goes to the first.
 */
public enum Market {
    /** The paper's two horses, which pay y and 1 − y. */
    RACE,
    /** A bet that the mean is above m, against cash. */
    UPWARD,
    /** A bet that the mean is below m, against cash. */
    DOWNWARD;

    double first(double y) {
        return this == DOWNWARD ? 1 - y : y;
    }

    double second(double y) {
        return this == RACE ? 1 - y : 1;
    }

    /** How fast λ changes with the share. */
    double betPerShare(double m) {
        return (this == DOWNWARD ? -1 : 1) / (first(m) * second(m));
    }

    /** What so much of each asset returns on y. */
    double worth(double firstHeld, double secondHeld, double y) {
        return firstHeld * first(y) + secondHeld * second(y);
    }

    /** What a unit of wealth returns on y, with these shares in the two assets. */
    double payoff(double share, double rest, double m, double y) {
        return share * first(y) / first(m) + rest * second(y) / second(m);
    }
}

package org.csbench.internal.math.engine.inversion;

import java.util.List;
import org.csbench.Side;

/** A bet that the mean is above m, or below it. The second is the first on 1 − y. */
public enum Direction {
    UP(1),
    DOWN(-1);

    public final int sign;

    Direction(int sign) {
        this.sign = sign;
    }

    /** The directions that a side bets in. */
    public static List<Direction> of(Side side) {
        return switch (side) {
            case BOTH -> List.of(UP, DOWN);
            case LOWER -> List.of(UP);
            case UPPER -> List.of(DOWN);
        };
    }

    /** A value or a mean, as the upward bet in this direction's place would see it. */
    public double view(double y) {
        return this == UP ? y : 1 - y;
    }
}

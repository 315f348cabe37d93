package org.csbench;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.csbench.spi.Settings;

/** What a builder has been told, apart from the method. */
record Options(double delta, Interval range, Side side, OptionalLong population, OptionalDouble nullMean)
        implements Settings {
    static final Options DEFAULT =
            new Options(0.05, new Interval(0, 1), Side.BOTH, OptionalLong.empty(), OptionalDouble.empty());
}

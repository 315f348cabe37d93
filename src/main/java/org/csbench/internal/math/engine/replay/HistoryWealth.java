package org.csbench.internal.math.engine.replay;

import java.util.HashMap;
import java.util.Map;
import org.csbench.Side;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** A wealth whose bets depend on both the step and m, so that only the whole history gives it at every m. */
public abstract class HistoryWealth implements Wealth {
    private static final int MOST_REMEMBERED = 64; // Bounds the memory when a reader scans many means.

    final Settings settings;
    final History history;

    /** Readers ask for the same few means step after step, and each probe then has only the new steps to replay. */
    private final Map<Double, Probe> remembered = new HashMap<>();

    HistoryWealth(Settings settings) {
        this.settings = settings;
        history = new History(settings);
    }

    @Override
    public void observe(double y) {
        history.add(y);
    }

    @Override
    public final double logWealth(double m) {
        if (remembered.size() == MOST_REMEMBERED && !remembered.containsKey(m)) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(m, unused -> probe(Place.FIXED)).logWealth(m);
    }

    /** Whether the draws from a finite population prove m wrong, on a side that is being tested. */
    final boolean isImpossible(double m) {
        return (m < history.urn.least() && settings.side() != Side.UPPER)
                || (m > history.urn.greatest() && settings.side() != Side.LOWER);
    }

    @Override
    public final boolean sparesSampleMean() {
        return false;
    }

    @Override
    public void exchange(State state) {
        history.exchange(state);
    }
}

package org.csbench.internal.engine.replay;

import org.csbench.internal.engine.inversion.Place;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.engine.inversion.Urn;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * A wealth over the history that is expanded in m about each endpoint. The history is replayed only when an endpoint
 * leaves its window, which happens O(log t) times, so the cost of a step is constant on average.
 */
public abstract class SeriesWealth extends HistoryWealth {
    double lower;
    double upper = 1;

    protected SeriesWealth(Settings settings) {
        super(settings);
    }

    /** The log wealth as a function of e in [−1,1], where m = centre + e·radius. */
    protected interface Expansion {
        void clear();

        /** Takes in a step at which the conditional mean is {@code mean + e·change}. */
        void absorb(int step, double y, double mean, double change);

        double at(double e);
    }

    protected abstract Expansion expansion();

    @Override
    public final void intervalIs(double newLower, double newUpper) {
        lower = newLower;
        upper = newUpper;
    }

    @Override
    public final Probe probe(Place place) {
        return new Window(place == Place.FIXED);
    }

    @Override
    public void exchange(State state) {
        super.exchange(state);
        lower = state.number("lower", lower);
        upper = state.number("upper", upper);
    }

    private final class Window implements Probe {
        private final boolean fixed;
        private final Expansion expansion = expansion();
        private final Urn replayed = new Urn(settings);
        private double centre = Double.NaN;
        private double radius;
        private int seen;

        Window(boolean fixed) {
            this.fixed = fixed;
        }

        @Override
        public double logWealth(double m) {
            if (isImpossible(m)) {
                return Double.POSITIVE_INFINITY;
            }
            // The series converge within the distance to the possible means' bounds. A window much wider than the
            // interval is dropped too, as it holds steps whose clipping a narrower one would settle.
            double width = upper - lower;
            if (!(Math.abs(m - centre) <= radius && (fixed || radius <= Math.min(room(centre) / 2, 8 * width)))) {
                centre = m;
                radius = fixed ? 0 : Math.max(0, Math.min(room(m) / 4, 2 * width));
                expansion.clear();
                replayed.refill();
                seen = 0;
            }
            for (; seen < history.size(); seen++) {
                double y = history.get(seen);
                expansion.absorb(seen, y, replayed.conditionalMean(centre), radius * replayed.leverage());
                replayed.draw(y);
            }
            return expansion.at(radius == 0 ? 0 : (m - centre) / radius);
        }

        private double room(double m) {
            return Math.min(m - urn.least(), urn.greatest() - m);
        }

        /** The expansion itself is rebuilt by replay, with the same arithmetic. */
        @Override
        public void exchange(State state) {
            centre = state.number("centre", centre);
            radius = state.number("radius", radius);
        }
    }
}

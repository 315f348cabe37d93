package org.csbench.internal.math.engine.portfolio;

import java.util.List;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.engine.inversion.BetSpread;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.internal.math.summaries.Sketch;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** The mean wealth of some portfolios, at constant cost: by recursion at first, then by quadrature on a sketch. */
public final class SketchedWealth implements Wealth {
    /** Up to here the O(t) recursion is cheaper than the quadrature, whose integrand is still broad. */
    private static final int EXACT_STEPS = 256;

    /** Taken off the log wealth at an endpoint, with the sketch's own bound, so that any error is outwards. */
    private static final double QUADRATURE_MARGIN = 1e-8;

    private final List<Portfolio> portfolios;
    private final Recursion[] recursions;
    private final double logParts;
    private final SketchedStream stream = new SketchedStream();

    SketchedWealth(List<Portfolio> portfolios) {
        this.portfolios = portfolios;
        recursions = portfolios.stream().map(Recursion::new).toArray(Recursion[]::new);
        logParts = Math.log(portfolios.size());
    }

    /** The fast wealth of these portfolios, or their mixture over a grid when sampling without replacement. */
    public static Wealth of(List<Portfolio> portfolios, Settings settings) {
        if (settings.population().isEmpty()) {
            return new SketchedWealth(portfolios);
        }
        long population = settings.population().getAsLong();
        return new CensusMixture(
                portfolios.stream()
                        .map(each -> Bettors.gridOf(each, population))
                        .toList(),
                settings);
    }

    @Override
    public void observe(double y) {
        stream.add(y);
        if (stream.count() <= EXACT_STEPS) {
            for (Recursion recursion : recursions) {
                recursion.observe(y);
            }
        }
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    /** The bets never do, but the turn to quadrature and its margin is a small jump. */
    @Override
    public boolean betsChanged() {
        return stream.count() == EXACT_STEPS + 1;
    }

    @Override
    public Probe probe(Place place) {
        return new GridProbe(place != Place.FIXED);
    }

    @Override
    public void exchange(State state) {
        stream.exchange(state);
        for (int i = 0; i < recursions.length && stream.count() <= EXACT_STEPS; i++) {
            recursions[i].exchange(state.within("recursion-" + i));
        }
    }

    private final class GridProbe implements Probe {
        private final boolean errsOutwards;
        private final BetGrid[] grids =
                portfolios.stream().map(each -> new BetGrid(each, stream)).toArray(BetGrid[]::new);
        private final BetSpread mixture = new BetSpread();

        GridProbe(boolean errsOutwards) {
            this.errsOutwards = errsOutwards;
        }

        @Override
        public double logWealth(double m) {
            mixture.clear();
            if (stream.count() <= EXACT_STEPS) {
                for (Recursion recursion : recursions) {
                    recursion.evaluate(m, mixture);
                }
                return mixture.logWealth() - logParts;
            }
            for (BetGrid grid : grids) {
                grid.evaluate(m, mixture);
            }
            double margin = errsOutwards ? QUADRATURE_MARGIN + Sketch.ERROR * stream.count() : 0;
            return mixture.logWealth() - logParts - margin;
        }

        @Override
        public void allow(double gap, Allowance allowance) {
            mixture.allow(gap, allowance);
        }

        @Override
        public void exchange(State state) {
            for (int i = 0; i < grids.length; i++) {
                grids[i].exchange(state.within("grid-" + i));
            }
        }
    }
}

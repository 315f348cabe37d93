package org.csbench.internal.math.engine.replay;

import java.util.List;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** The mean wealth of some crowds, over the history. Most steps only multiply the wealths at the two endpoints. */
public abstract class ReplayedMixture extends HistoryWealth {
    /** A wealth that was followed by multiplication is trusted only this far below the threshold. */
    private static final double SKIP_MARGIN = 1e-6;

    /** The interval before the present step. */
    double lower;

    double upper = 1;

    /** Each crowd's cascades, for the probes of the interval, which are often in the same cell. */
    private List<Cascade[]> shared = List.of();

    protected ReplayedMixture(Settings settings) {
        super(settings);
    }

    protected abstract List<? extends Crowd> crowds();

    /** Joins two crowds' wealths, into at most their sum. */
    double join(double one, double other) {
        return one + other;
    }

    @Override
    public final void intervalIs(double newLower, double newUpper) {
        lower = newLower;
        upper = newUpper;
    }

    @Override
    public final Probe probe(Place place) {
        if (place == Place.FIXED) {
            return new MixtureProbe(cascades(), place);
        }
        if (shared.isEmpty()) {
            shared = cascades();
        }
        return new MixtureProbe(shared, place);
    }

    private List<Cascade[]> cascades() {
        return crowds().stream()
                .map(crowd -> crowd.bands().stream()
                        .map(band -> new Cascade(history, crowd, band))
                        .toArray(Cascade[]::new))
                .toList();
    }

    @Override
    public void exchange(State state) {
        super.exchange(state);
        lower = state.number("lower", lower);
        upper = state.number("upper", upper);
    }

    private final class MixtureProbe implements Probe {
        private final CrowdWealth[] parts;

        /** The mean last evaluated, the step that it has been followed to, and the sum that would reject it. */
        private double followed = Double.NaN;

        private int seen;
        private double rejectedAt;

        MixtureProbe(List<Cascade[]> cascades, Place place) {
            parts = cascades.stream()
                    .map(bands -> new CrowdWealth(history, bands, place))
                    .toArray(CrowdWealth[]::new);
        }

        @Override
        public double logWealth(double m) {
            if (isImpossible(m)) {
                return Double.POSITIVE_INFINITY;
            }
            double logScale = Double.NEGATIVE_INFINITY;
            for (CrowdWealth part : parts) {
                logScale = Math.max(logScale, part.search(m));
            }
            double total = 0;
            for (CrowdWealth part : parts) {
                total = join(total, part.sum(logScale));
            }
            followed = m;
            seen = history.size();
            rejectedAt = (1 - SKIP_MARGIN) * parts.length * Math.exp(-logScale) / settings.delta();
            return logScale + Math.log(total / parts.length);
        }

        @Override
        public boolean spares(double m) {
            if (m != followed || seen != history.size() - 1 || isImpossible(m)) {
                return false;
            }
            double total = 0;
            for (CrowdWealth part : parts) {
                total += part.follow(seen, m);
            }
            seen++;
            // A bettor that was left out holds at most 1e-8 of the scale, which must itself be below the threshold.
            return total < rejectedAt && rejectedAt > 1;
        }
    }
}

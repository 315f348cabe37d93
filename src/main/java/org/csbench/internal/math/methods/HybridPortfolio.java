package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.engine.inversion.Inversion;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.internal.math.engine.lowerbound.LowerBoundProbe;
import org.csbench.internal.math.engine.portfolio.Market;
import org.csbench.internal.math.engine.portfolio.Portfolio;
import org.csbench.internal.math.engine.portfolio.Recursion;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.internal.math.summaries.Moments;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.State;

/**
 * HybridUP(n) of Ryu and Bhatt (Corollary 21): UP(½,½) up to step t₀, then UP_t₀(m) · LBUP_t(m) / LBUP_t₀(m).
 *
 * <p>Its wealth is not known to be quasi-convex, so an endpoint moves only while the point where it stands is rejected.
 * Constant time and memory after t₀.
 */
@AutoService(Method.class)
public final class HybridPortfolio extends BuiltIn {
    private static final int USUAL_SWITCH = 50;
    private static final int LATEST_SWITCH = 1_000_000;

    public HybridPortfolio() {
        super(
                "hybrid",
                HybridPortfolio::form,
                HybridPortfolio::info,
                (form, settings) -> new Run(form.order(), form.switchStep()));
    }

    @Override
    public List<String> variants() {
        return List.of("hybrid:1", "hybrid:2", "hybrid:3");
    }

    private record Form(int order, int switchStep) {}

    private static Form form(String name, Arguments arguments) {
        arguments.expect("hybrid:N or hybrid:N,SWITCH, with N from 1 to " + LowerBoundPortfolio.GREATEST_ORDER, 1, 2);
        int switchStep = arguments.words().size() == 2 ? arguments.whole(1, 1, LATEST_SWITCH) : USUAL_SWITCH;
        return new Form(arguments.whole(0, 1, LowerBoundPortfolio.GREATEST_ORDER), switchStep);
    }

    private static MethodInfo info(Form form, String words) {
        return gambler(
                "HybridUP(" + form.order() + (form.switchStep() == USUAL_SWITCH ? "" : "," + form.switchStep()) + ")",
                "UP until step 50, then LBUP(N); hybrid:N,SWITCH sets the step",
                new Cost(30, 0, 15_000 + 10.0 * form.switchStep()));
    }

    private static final class Run implements Wealth {
        private final int switchStep;
        private final Recursion portfolio = new Recursion(new Portfolio(Market.RACE, BetaPrior.JEFFREYS));
        private final Moments atSwitch;
        private final Moments moments;

        Run(int order, int switchStep) {
            this.switchStep = switchStep;
            atSwitch = new Moments(2 * order);
            moments = new Moments(2 * order);
        }

        @Override
        public void observe(double y) {
            moments.add(y);
            if (!hasSwitched()) {
                portfolio.observe(y);
                atSwitch.add(y);
            }
        }

        private boolean hasSwitched() {
            return moments.count() > switchStep;
        }

        @Override
        public boolean sparesSampleMean() {
            return !hasSwitched();
        }

        @Override
        public boolean isSmooth() {
            return true;
        }

        @Override
        public boolean betsChanged() {
            return moments.count() == switchStep + 1;
        }

        @Override
        public Probe probe(Place place) {
            return new Probe() {
                private final Probe start = portfolio.probe(place);
                private final LowerBoundProbe now = new LowerBoundProbe(moments);
                private final LowerBoundProbe then = new LowerBoundProbe(atSwitch);

                @Override
                public double logWealth(double asked) {
                    if (!hasSwitched()) {
                        return start.logWealth(asked);
                    }
                    // This wealth falls again at a bound, so it matters where an endpoint there is tested: as near 1.
                    double m = place == Place.LOWER
                            ? Math.max(asked, Math.min(Inversion.EDGE, 1e-3 * moments.mean()))
                            : asked;
                    return start.logWealth(m) - then.logWealth(m) + now.logWealth(m);
                }

                @Override
                public void allow(double gap, Allowance allowance) {
                    (hasSwitched() ? now : start).allow(gap, allowance);
                }
            };
        }

        @Override
        public void exchange(State state) {
            portfolio.exchange(state.within("recursion"));
            atSwitch.exchange(state.within("at-switch"));
            moments.exchange(state.within("moments"));
        }
    }
}

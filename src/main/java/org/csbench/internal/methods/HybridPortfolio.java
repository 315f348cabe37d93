package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.engine.inversion.Allowance;
import org.csbench.internal.engine.inversion.Place;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.engine.inversion.Wealth;
import org.csbench.internal.numerics.BetaPrior;
import org.csbench.internal.numerics.Moments;
import org.csbench.internal.wealth.LowerBoundProbe;
import org.csbench.internal.wealth.Market;
import org.csbench.internal.wealth.Portfolio;
import org.csbench.internal.wealth.Recursion;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * HybridUP(n) of Ryu and Bhatt: UP(½,½) up to step t₀, then UP_t₀(m) · LBUP_t(m) / LBUP_t₀(m).
 *
 * <p>Its wealth is not known to be quasi-convex, so an endpoint moves only while the point where it stands is rejected.
 * Constant time and memory after t₀.
 */
@AutoService(Method.class)
public final class HybridPortfolio implements Method {
    private static final int USUAL_SWITCH = 50;
    private static final int LATEST_SWITCH = 1_000_000;

    @Override
    public String name() {
        return "hybrid";
    }

    @Override
    public List<String> variants() {
        return List.of("hybrid:1", "hybrid:2", "hybrid:3");
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect("hybrid:N or hybrid:N,SWITCH, with N from 1 to " + LowerBoundPortfolio.GREATEST_ORDER, 1, 2);
        int switchStep = switchStep(arguments);
        return MethodInfo.of(
                        "HybridUP(" + order(arguments) + (switchStep == USUAL_SWITCH ? "" : "," + switchStep) + ")",
                        "UP until step 50, then LBUP(N); hybrid:N,SWITCH sets the step",
                        new Cost(30, 0, 15_000 + 10.0 * switchStep))
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new Run(order(arguments), switchStep(arguments));
    }

    private static int order(Arguments arguments) {
        return arguments.whole(0, 1, LowerBoundPortfolio.GREATEST_ORDER);
    }

    private static int switchStep(Arguments arguments) {
        return arguments.words().size() == 2 ? arguments.whole(1, 1, LATEST_SWITCH) : USUAL_SWITCH;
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
        public Probe probe(Place place) {
            return new Probe() {
                private final LowerBoundProbe now = new LowerBoundProbe(moments);
                private final LowerBoundProbe then = new LowerBoundProbe(atSwitch);
                private double last = Double.NaN;
                private double headStart;

                @Override
                public double logWealth(double m) {
                    if (!hasSwitched()) {
                        return portfolio.logWealth(m);
                    }
                    if (m != last) {
                        last = m;
                        headStart = portfolio.logWealth(m) - then.logWealth(m);
                    }
                    return headStart + now.logWealth(m);
                }

                @Override
                public void allow(double gap, Allowance allowance) {
                    if (hasSwitched()) {
                        now.allow(gap, allowance);
                    }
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

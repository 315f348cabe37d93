package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.engine.inversion.Place;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.engine.inversion.Wealth;
import org.csbench.internal.numerics.Moments;
import org.csbench.internal.wealth.HumpProbe;
import org.csbench.internal.wealth.LowerBoundProbe;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * LBUP(n) of Ryu and Bhatt: W = (1−m) Z(y; m) + m Z(1−y; 1−m), a uniform mixture of lower bounds on each constant
 * bettor's wealth that depend on 2n moments only.
 *
 * <p>It never exceeds the wealth of {@code up:1,1}. Constant time and memory.
 */
@AutoService(Method.class)
public final class LowerBoundPortfolio implements Method {
    static final int GREATEST_ORDER = 10;

    @Override
    public String name() {
        return "lbup";
    }

    @Override
    public List<String> variants() {
        return List.of("lbup:1", "lbup:2", "lbup:3", "lbup:4", "lbup:5");
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect("lbup:N, with N from 1 to " + GREATEST_ORDER, 1);
        return MethodInfo.of(
                        "LBUP(" + arguments.whole(0, 1, GREATEST_ORDER) + ")",
                        "lower-bound portfolio from 2N moments; lbup:N takes 1 to 10",
                        new Cost(30, 0, 10_000))
                .with(Feature.WEALTH, Feature.NESTED, Feature.STATE);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new Run(new Moments(2 * arguments.whole(0, 1, GREATEST_ORDER)));
    }

    private record Run(Moments moments) implements Wealth {
        @Override
        public void observe(double y) {
            moments.add(y);
        }

        @Override
        public Probe probe(Place place) {
            return place == Place.LOWER || place == Place.UPPER
                    ? new HumpProbe(moments, place == Place.LOWER)
                    : new LowerBoundProbe(moments);
        }

        @Override
        public void exchange(State state) {
            moments.exchange(state);
        }
    }
}

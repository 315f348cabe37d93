package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.internal.math.engine.lowerbound.HumpProbe;
import org.csbench.internal.math.engine.lowerbound.LowerBoundProbe;
import org.csbench.internal.math.summaries.Moments;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;
import org.csbench.spi.State;

/**
 * LBUP(n) of Ryu and Bhatt (Theorem 18, Corollary 19): W = (1−m) Z(y; m) + m Z(1−y; 1−m), a uniform mixture of lower bounds on each constant
 * bettor's wealth that depend on 2n moments only.
 *
 * <p>It never exceeds the wealth of {@code up:1,1}. Constant time and memory.
 */
@AutoService(Method.class)
public final class LowerBoundPortfolio extends BuiltIn {
    static final int GREATEST_ORDER = 10;
    private static final String SUMMARY = "lower-bound portfolio from 2N moments; lbup:N takes 1 to 10";

    public LowerBoundPortfolio() {
        super(
                "lbup",
                LowerBoundPortfolio::order,
                (order, words) -> gambler("LBUP(" + order + ")", SUMMARY, new Cost(30, 0, 10_000)),
                (order, settings) -> new Run(new Moments(2 * order)));
    }

    @Override
    public List<String> variants() {
        return List.of("lbup:1", "lbup:2", "lbup:3", "lbup:4", "lbup:5");
    }

    private static int order(String name, Arguments arguments) {
        arguments.expect("lbup:N, with N from 1 to " + GREATEST_ORDER, 1);
        return arguments.whole(0, 1, GREATEST_ORDER);
    }

    private record Run(Moments moments) implements Wealth {
        @Override
        public void observe(double y) {
            moments.add(y);
        }

        @Override
        public boolean isSmooth() {
            return true;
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

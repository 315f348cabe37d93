package org.csbench.internal.methods;

import com.google.auto.service.AutoService;
import org.csbench.spi.Bettor;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;

/**
 * ONS of Waudby-Smith and Ramdas: W = Π(1 + λ_t(y−m)), with λ moved by an online Newton step on the log wealth.
 *
 * <p>The hull on a grid that follows the interval. Constant time on average; it keeps the history.
 *
 * <p>The paper is "Estimating means of bounded random variables by betting".
 */
@AutoService(Method.class)
public final class OnlineNewtonStep extends BuiltIn {

    public OnlineNewtonStep() {
        super(
                "ons",
                Parameter.caution(),
                Bettor.describe("ONS", "bets by online Newton steps; ons:C sets the clip", Cost.constant(700)),
                (caution, settings) -> Bettor.start(Newton::new, caution, settings));
    }

    private static final class Newton implements Bettor {
        private static final double RATE = 2 / (2 - Math.log(3));

        private double next;
        private double squares = 1;

        @Override
        public double bet(double m) {
            return next;
        }

        @Override
        public void observe(double y, double m, double bet) {
            double gradient = (y - m) / (1 + bet * (y - m));
            squares += gradient * gradient;
            next = bet + RATE * gradient / squares;
        }
    }
}

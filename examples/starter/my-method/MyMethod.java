import org.csbench.spi.Arguments;
import org.csbench.spi.Bettor;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/** A method to start from. Each bet against a candidate mean m multiplies its wealth by 1 + bet * (y - m). */
public final class MyMethod implements Method {
    /** Each bet is clipped so that one step loses at most this share of the wealth. */
    private static final double CAUTION = 0.5;

    /** Put your rule here. This one takes an online Newton step on the log wealth. */
    private static final class MyBettor implements Bettor {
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
            next = bet + 2 / (2 - Math.log(3)) * gradient / squares;
        }
    }

    @Override
    public String name() {
        return "mine";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return Bettor.describe("Mine", "bets by online Newton steps", Cost.constant(1000));
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return Bettor.start(MyBettor::new, CAUTION, settings);
    }
}

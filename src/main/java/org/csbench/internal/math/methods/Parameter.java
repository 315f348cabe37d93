package org.csbench.internal.math.methods;

import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.spi.Arguments;

/** Reads what follows the colon in a method's name, or throws {@link IllegalArgumentException}. */
public interface Parameter<T> {
    T read(String name, Arguments arguments);

    static Parameter<Arguments> none() {
        return (name, arguments) -> {
            arguments.expect(name, 0);
            return arguments;
        };
    }

    /** {@code name:A,B}, within the bounds over which the quadrature is tested. */
    static Parameter<BetaPrior> prior(BetaPrior usual) {
        return (name, arguments) -> {
            arguments.expect(name + " or " + name + ":A,B", 0, 2);
            return arguments.words().isEmpty()
                    ? usual
                    : new BetaPrior(arguments.number(0, 0.001, 1e6), arguments.number(1, 0.001, 1e6));
        };
    }

    /** {@code name:C}: the greatest share of the largest safe bet that may be staked. */
    static Parameter<Double> caution() {
        return caution(Forecast.CAUTION);
    }

    static Parameter<Double> caution(double usual) {
        return (name, arguments) -> {
            arguments.expect(name + " or " + name + ":C", 0, 1);
            double caution = arguments.words().isEmpty() ? usual : arguments.number(0, 0, 1);
            if (caution == 0 || caution == 1) {
                throw new IllegalArgumentException("C must be above 0 and below 1");
            }
            return caution;
        };
    }

    /** One whole number, written as {@code name:LETTER}. */
    static Parameter<Integer> whole(String letter, int usual, int least, int greatest) {
        return (name, arguments) -> {
            arguments.expect(name + " or " + name + ":" + letter, 0, 1);
            return arguments.words().isEmpty() ? usual : arguments.whole(0, least, greatest);
        };
    }
}

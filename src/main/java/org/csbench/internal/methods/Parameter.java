package org.csbench.internal.methods;

import org.csbench.internal.numerics.BetaPrior;
import org.csbench.spi.Arguments;

/** Reads what follows the colon in a method's name, or throws {@link IllegalArgumentException}. */
interface Parameter<T> {
    T read(String name, Arguments arguments);

    /** {@code name:A,B}, within the bounds over which the quadrature is tested. */
    static Parameter<BetaPrior> prior(BetaPrior usual) {
        return (name, arguments) -> {
            arguments.expect(name + " or " + name + ":A,B", 0, 2);
            return arguments.words().isEmpty()
                    ? usual
                    : new BetaPrior(arguments.number(0, 0.001, 1e6), arguments.number(1, 0.001, 1e6));
        };
    }
}

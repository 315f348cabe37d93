package org.csbench.spi;

import java.util.OptionalLong;
import org.csbench.Side;

/** What the user asked of one run. The library implements this; later releases may add to it. */
public interface Settings {
    /** {@return the probability that the mean may ever be excluded} */
    double delta();

    /** {@return the endpoints wanted, which is both unless the method declares {@link Feature#ONE_SIDED}} */
    Side side();

    /** {@return the number of items drawn from, present only if the method declares {@link Feature#POPULATION}} */
    OptionalLong population();

    /** {@return the step at which the user expects to finish, present only if the method declares a use for it} */
    default OptionalLong plan() {
        return OptionalLong.empty();
    }

    /** {@return the seed of a {@link Feature#RANDOMISED} method's own random numbers, independent of the data} */
    default long seed() {
        return 0;
    }
}

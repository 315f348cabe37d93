package org.csbench.spi;

/** A method that gives its own interval, which is reported as it is. Reading it must change no later result. For a {@link QuantileMethod}, values and endpoints are not held to [0,1]. */
public interface Estimator extends Procedure {
    /** {@return the lower endpoint in [0,1], or NaN if the interval is empty} */
    double lower();

    /** {@return the upper endpoint in [0,1], or NaN if the interval is empty} */
    double upper();
}

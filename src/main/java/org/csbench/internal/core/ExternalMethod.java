package org.csbench.internal.core;

import org.csbench.spi.Arguments;
import org.csbench.spi.NamedMethod;
import org.csbench.spi.Procedure;

/** A method that runs outside Java, and so can serve any problem without knowing that problem's interface. */
public interface ExternalMethod extends NamedMethod {
    Estimand estimand();

    /** Unless it answers step by step, for a mean, the run is every kind of estimator. */
    Procedure start(Arguments arguments, Options options);
}

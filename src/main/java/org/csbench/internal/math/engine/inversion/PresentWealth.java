package org.csbench.internal.math.engine.inversion;

import org.csbench.spi.Estimator;
import org.csbench.spi.Gambler;

/** A run whose interval and p-value follow from its wealth at this step alone, and so forget the order of its values. */
public interface PresentWealth extends Estimator, Gambler {}

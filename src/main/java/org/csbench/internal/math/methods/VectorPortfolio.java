package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.region.SharePortfolio;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.csbench.spi.VectorEstimator;
import org.csbench.spi.VectorMethod;

/**
 * Ryu and Wornell's (2024) regions for the mean of shares, with D(k) = Beta(k + ½)/Beta(½). Each holds the m whose wealth is
 * below 1/δ now and at every earlier checkpoint. The checkpoint after n is n + ⌈n/10⌉.
 */
public abstract class VectorPortfolio extends Listed<Arguments> implements VectorMethod {
    private VectorPortfolio(String name, MethodInfo info) {
        super(name, Parameter.none(), info);
    }

    @Override
    protected final boolean isIntersected() {
        return false;
    }

    @Override
    public final VectorEstimator start(Arguments arguments, Settings settings, int dimension, boolean shares) {
        return new SharePortfolio(this instanceof Universal, dimension, shares, settings.delta());
    }

    /** W = D(k)·Π m_j^−k_j, with k = Σy. Constant time a step. */
    @AutoService(VectorMethod.class)
    public static final class KrichevskyTrofimov extends VectorPortfolio {
        public KrichevskyTrofimov() {
            super("kt", MethodInfo.of("KT", "Krichevsky and Trofimov's bets, for shares", Cost.constant(500)));
        }
    }

    /** W = Σ_k c_t(k)·D(k)·Π m_j^−k_j, where c_t(k) = Σ_j y_tj·c_{t−1}(k − e_j). It has O(t^(d−1)) terms, or one on categories. */
    @AutoService(VectorMethod.class)
    public static final class Universal extends VectorPortfolio {
        public Universal() {
            super(
                    "up",
                    MethodInfo.of(
                                    "UP",
                                    "the universal portfolio, for categories or a few rows of shares",
                                    Cost.constant(500))
                            .with(Feature.HISTORY));
        }
    }
}

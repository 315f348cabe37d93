package org.csbench.internal.math.numerics;

/** The constants of Howard and his co-authors' stitched boundaries, over epochs that double and with the exponent 1.4. */
public final class Stitching {
    public static final double EXPONENT = 1.4;

    /** Riemann's ζ at the exponent. */
    public static final double ZETA = 3.1055472779775806;

    public static final double K1 = (Math.pow(2, 0.25) + Math.pow(2, -0.25)) / Math.sqrt(2);
    public static final double K2 = (Math.sqrt(2) + 1) / 2;

    private Stitching() {}
}

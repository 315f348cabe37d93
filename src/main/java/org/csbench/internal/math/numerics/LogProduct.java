package org.csbench.internal.math.numerics;

import org.csbench.spi.State;

/** The logarithm of a long product. Near overflow its power of two is moved aside, which is exact. */
public final class LogProduct {
    private static final double TINY = 1e-100;

    private long exponent;
    private double product = 1;

    public void clear() {
        exponent = 0;
        product = 1;
    }

    public void multiply(double factor) {
        double next = product * factor;
        if (next > TINY && next < 1 / TINY) {
            product = next;
        } else {
            exponent += Math.getExponent(product) + Math.getExponent(factor);
            product = Math.scalb(product, -Math.getExponent(product)) * Math.scalb(factor, -Math.getExponent(factor));
        }
    }

    public double log() {
        return exponent * Logs.LOG_2 + Math.log(product);
    }

    void exchange(State state) {
        exponent = state.whole("exponent", exponent);
        product = state.number("product", product);
    }
}

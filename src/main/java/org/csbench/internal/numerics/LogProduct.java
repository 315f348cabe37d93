package org.csbench.internal.numerics;

/** The logarithm of a long product. Factors are multiplied, and folded into the logarithm only near overflow. */
public final class LogProduct {
    private static final double TINY = 1e-100;

    private double folded;
    private double product = 1;

    public void clear() {
        folded = 0;
        product = 1;
    }

    public void multiply(double factor) {
        double next = product * factor;
        if (next > TINY && next < 1 / TINY) {
            product = next;
        } else {
            folded += Math.log(product) + Math.log(factor);
            product = 1;
        }
    }

    public double log() {
        return folded + Math.log(product);
    }
}

package org.csbench.internal.math.engine.region;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The x in [0,1]^dimension with lower[i] ≤ directions[i]·x ≤ upper[i] for each i, that lie within the curve, if there is one.
 * A bound that is NaN leaves none. Nobody changes the arrays.
 *
 * @param shares whether x must add up to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ConvexSet(
        int dimension, boolean shares, double[][] directions, double[] lower, double[] upper, @Nullable Curve curve) {
    /** A bound is met to within this, which is above the rounding of a·x and far below any method's resolution. */
    static final double SLACK = 1e-13;

    /** How far shares may miss 1: 1e-6, and the rounding of their sum. */
    public static final double SHARE_SLACK = 1e-6 + 1e-13;

    /** The free coordinates, which are the first. */
    public int free() {
        return shares ? dimension - 1 : dimension;
    }

    /** For a point of the cube, or of the simplex if these are shares. */
    public boolean contains(double[] x) {
        for (int i = 0; i < directions.length; i++) {
            double along = HalfSpace.dot(directions[i], x);
            if (!(along >= lower[i] - SLACK && along <= upper[i] + SLACK)) {
                return false;
            }
        }
        return curve == null || curve.contains(x);
    }

    /** At least the greatest direction·x in the set, or −∞ if the set is shown to be empty. */
    public double support(double[] direction) {
        return new DualSimplex(this, direction).support();
    }

    /** In the free coordinates, or NaN if the set is empty. */
    public double volume() {
        return new Volume(this).measure();
    }

    public static double[] axis(int dimension, int index) {
        double[] axis = new double[dimension];
        axis[index] = 1;
        return axis;
    }

    public static double[] scaled(double factor, double[] vector) {
        double[] scaled = new double[vector.length];
        Arrays.setAll(scaled, j -> factor * vector[j]);
        return scaled;
    }
}

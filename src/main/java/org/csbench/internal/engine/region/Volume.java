package org.csbench.internal.engine.region;

import static org.csbench.internal.engine.region.HalfSpace.add;
import static org.csbench.internal.engine.region.HalfSpace.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.special.Gamma;

/**
 * The volume of a convex set in n free coordinates: that of the unit ball, times the mean of r(u)^n over directions u, where
 * r(u) is the distance from a point inside to the boundary.
 *
 * <p>That mean is hopeless for a thin set, so rays are cast in a frame in which the set is round. The first frame is n
 * chords, each the longest across those before it. Each round of rays then gives the centroid and covariance that frame the
 * next, with twice the rays. The rays are Sobol's points, so the result is the same from run to run.
 */
final class Volume {
    /** The estimated error of volume^(1/n) at which the rounds end. */
    private static final double TARGET_ERROR = 0.0015;

    private static final int MOST_RAYS = 1 << 16;

    /** A set that is thinner than this cannot be told from a flat one. */
    private static final double FLAT = 100 * ConvexSet.SLACK;

    private static final double RAY_TOLERANCE = 1e-3;

    private static final int MOST_NEWTON_STEPS = 100;
    private static final Map<List<Integer>, double[][]> RAYS = new ConcurrentHashMap<>();

    private final ConvexSet set;
    private final int free;
    private final List<Slab> slabs = new ArrayList<>();
    private final double[] centre;
    private double[][] frame;
    private double frameVolume;

    private record Slab(double[] direction, double lower, double upper) {}

    Volume(ConvexSet set) {
        this.set = set;
        free = set.free();
        centre = new double[set.dimension()];
        frame = new double[free][];
        for (int i = 0; i < set.directions().length; i++) {
            slabs.add(new Slab(set.directions()[i], set.lower()[i], set.upper()[i]));
        }
        for (int j = 0; j < centre.length; j++) {
            slabs.add(new Slab(ConvexSet.axis(centre.length, j), 0, 1));
        }
    }

    double measure() {
        RealMatrix chords = MatrixUtils.createRealMatrix(free, free);
        for (int i = 0; i < free; i++) {
            double[] across = Arrays.copyOf(new QRDecomposition(chords).getQ().getColumn(i), centre.length);
            DualSimplex top = new DualSimplex(set, across);
            DualSimplex bottom = new DualSimplex(set, ConvexSet.scaled(-1, across));
            Slab slab = new Slab(across, -bottom.support(), top.support());
            frame[i] = top.vertex.clone();
            add(frame[i], -1, bottom.vertex);

            if (!(slab.lower() <= slab.upper()) || dot(across, frame[i]) < FLAT) {
                return slab.lower() <= slab.upper() ? 0 : Double.NaN;
            }
            chords.setColumn(i, Arrays.copyOf(frame[i], free));

            add(centre, 0.5 / free, top.vertex);
            add(centre, 0.5 / free, bottom.vertex);
            if (set.curve() != null) {
                // It gives Newton's method a near start.
                slabs.add(slab);
            }
        }
        frameVolume = Math.abs(new LUDecomposition(chords, 0).getDeterminant());
        return free == 1 ? frameVolume : byRays();
    }

    private double byRays() {
        double ball = Math.pow(Math.PI, free / 2.0) / Gamma.gamma(free / 2.0 + 1);
        for (int count = 8 << free; ; count *= 2) {
            double[][] rays = RAYS.computeIfAbsent(List.of(free, count), key -> halfSphere(key.get(0), key.get(1)));
            double[] radii = radii(rays);
            double mean = 0;
            double square = 0;
            for (double radius : radii) {
                double power = power(radius);
                mean += power / radii.length;
                square += power * power / radii.length;
            }
            // Quasi-random points in n − 1 dimensions converge as N^−(1/2 + 1/(2(n − 1))), or better.
            double error = Math.sqrt(square / (mean * mean) - 1) / free * Math.pow(count, -0.5 - 0.5 / (free - 1));
            if (!(error > TARGET_ERROR) || count >= MOST_RAYS) {
                return frameVolume * ball * mean;
            }
            reframe(rays, radii, mean * radii.length);
        }
    }

    private double power(double radius) {
        double power = radius;
        for (int i = 1; i < free; i++) {
            power *= radius;
        }
        return power;
    }

    /** The distances to the boundary in the frame: along each ray, and then against it. */
    private double[] radii(double[][] rays) {
        double[] radii = new double[2 * rays.length];
        double[] normal = new double[free];
        for (Slab slab : slabs) {
            Arrays.setAll(normal, i -> dot(slab.direction(), frame[i]));
            double middle = dot(slab.direction(), centre);
            double up = 1 / (slab.upper() - middle);
            double down = 1 / (middle - slab.lower());
            // Until the end these are reciprocals, so that a slab costs no division.
            for (int k = 0; k < rays.length; k++) {
                double along = dot(normal, rays[k]);
                radii[2 * k] = Math.max(radii[2 * k], Math.max(along * up, -along * down));
                radii[2 * k + 1] = Math.max(radii[2 * k + 1], Math.max(along * down, -along * up));
            }
        }
        Curve curve = set.curve();
        Arrays.setAll(
                radii,
                k -> curve == null
                        ? 1 / radii[k]
                        : exit(curve, ConvexSet.scaled(k % 2 == 0 ? 1 : -1, inFrame(rays[k / 2])), 1 / radii[k]));
        return radii;
    }

    /** Newton's method, from a radius that is not too short. */
    private double exit(Curve curve, double[] ray, double start) {
        double radius = start;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double[] point = centre.clone();
            add(point, radius, ray);
            HalfSpace cut = curve.cut(point, RAY_TOLERANCE);
            double fall = cut == null ? 0 : cut.excess(point) / dot(cut.normal(), ray);
            if (!(fall > 0 && fall < radius)) {
                break;
            }
            radius -= fall;
        }
        return radius;
    }

    /** A cone of height r has its mass at nr/(n + 1), and the second moment nr²/(n + 2). */
    private void reframe(double[][] rays, double[] radii, double mass) {
        double[] centroid = new double[free];
        double[][] moments = new double[free][free];
        for (int k = 0; k < radii.length; k++) {
            double[] ray = rays[k / 2];
            double weight = power(radii[k]) / mass * radii[k] * free;
            add(centroid, (k % 2 == 0 ? weight : -weight) / (free + 1), ray);
            for (int i = 0; i < free; i++) {
                add(moments[i], weight * radii[k] / (free + 2) * ray[i], ray);
            }
        }
        for (int i = 0; i < free; i++) {
            add(moments[i], -centroid[i], centroid);
        }
        add(centre, 1, inFrame(centroid));
        RealMatrix root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(moments), Double.MAX_VALUE, 0).getLT();
        frame = Stream.of(root.getData()).map(this::inFrame).toArray(double[][]::new);
        for (int i = 0; i < free; i++) {
            frameVolume *= root.getEntry(i, i);
        }
    }

    private double[] inFrame(double[] coordinates) {
        double[] vector = new double[centre.length];
        for (int i = 0; i < free; i++) {
            add(vector, coordinates[i], frame[i]);
        }
        return vector;
    }

    /**
     * Even points on half the sphere in n dimensions. The sphere in k dimensions is that in k − 2, shrunk to the radius
     * U^(1/(k − 2)), beside a circle that takes up the rest.
     */
    private static double[][] halfSphere(int n, int count) {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(n - 1);
        double[][] rays = new double[count][n];
        for (double[] ray : rays) {
            double[] uniform = sobol.nextVector();
            Arrays.setAll(uniform, i -> uniform[i] + 0.5 / count);
            ray[0] = 1;
            for (int k = 2 + n % 2; k <= n; k += 2) {
                double radius = k == 2 ? 0 : Math.pow(uniform[k - 3], 1.0 / (k - 2));
                double angle = (k == 2 ? 1 : 2) * Math.PI * uniform[k - 2];
                for (int i = 0; i < k - 2; i++) {
                    ray[i] *= radius;
                }
                ray[k - 2] = Math.sqrt(1 - radius * radius) * Math.cos(angle);
                ray[k - 1] = Math.sqrt(1 - radius * radius) * Math.sin(angle);
            }
        }
        return rays;
    }
}

package org.csbench.internal.math.engine.region;

import static org.csbench.internal.math.engine.region.HalfSpace.add;
import static org.csbench.internal.math.engine.region.HalfSpace.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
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
 * next, with twice the rays. The rays are fixed, so the result is the same from run to run.
 *
 * <p>A ray to a curve is dear. So a first round only collects tangents, the polytope that they leave is measured, and a last
 * round finds the share of it that the set fills, which hardly varies from ray to ray.
 */
final class Volume {
    /** The estimated error of volume^(1/n) at which the rounds end. */
    private static final double TARGET_ERROR = 0.0015;

    /** Times 2^n. */
    private static final int FIRST_RAYS = 8;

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

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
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
            slabs.add(slab);
        }
        frameVolume = Math.abs(new LUDecomposition(chords, 0).getDeterminant());
        return free == 1 ? frameVolume : byRays();
    }

    private double byRays() {
        Curve curve = set.curve();
        Random random = new Random(0);
        if (curve != null) {
            List<Slab> tangents = new ArrayList<>();
            double[][] first = scattered(random);
            reframe(first, curved(curve, first, tangents::add));
            slabs.addAll(tangents);
        }
        double[][] rays = rays(FIRST_RAYS << free);
        double[] radii = radii(rays);
        while (rays.length < MOST_RAYS && error(radii) > TARGET_ERROR) {
            reframe(rays, radii);
            rays = rays(2 * rays.length);
            radii = radii(rays);
        }
        double filled = 1;
        if (curve != null) {
            double[][] fresh = scattered(random);
            filled = mass(curved(curve, fresh, tangent -> {})) / mass(radii(fresh));
        }
        double ball = Math.pow(Math.PI, free / 2.0) / Gamma.gamma(free / 2.0 + 1);
        return frameVolume * ball * mass(radii) / radii.length * filled;
    }

    /** Rays with no pattern in common with any others, which would then meet the polytope just where it touches the set. */
    private double[][] scattered(Random random) {
        return Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(free).toArray())
                .limit(FIRST_RAYS << free)
                .map(normal -> ConvexSet.scaled(1 / Math.sqrt(dot(normal, normal)), normal))
                .toArray(double[][]::new);
    }

    private double[][] rays(int count) {
        return RAYS.computeIfAbsent(List.of(free, count), key -> halfSphere(free, count));
    }

    /** Quasi-random points in n − 1 dimensions converge as N^−(1/2 + 1/(2(n − 1))), or better. */
    private double error(double[] radii) {
        double mean = mass(radii) / radii.length;
        double variance = Arrays.stream(radii)
                        .map(radius -> power(radius) / mean - 1)
                        .map(gap -> gap * gap)
                        .sum()
                / radii.length;
        return Math.sqrt(variance) / free * Math.pow(radii.length / 2.0, -0.5 - 0.5 / (free - 1));
    }

    private double mass(double[] radii) {
        return Arrays.stream(radii).map(this::power).sum();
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
        Arrays.setAll(radii, k -> 1 / radii[k]);
        return radii;
    }

    /** The same within the curve, by Newton's method from outside. Each ray gives up its last tangent. */
    private double[] curved(Curve curve, double[][] rays, Consumer<Slab> tangents) {
        double[] radii = radii(rays);
        for (int k = 0; k < radii.length; k++) {
            double[] ray = ConvexSet.scaled(k % 2 == 0 ? 1 : -1, inFrame(rays[k / 2]));
            Curve.Cutter cutter = curve.cutter(RAY_TOLERANCE);
            HalfSpace last = null;
            for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
                double[] point = centre.clone();
                add(point, radii[k], ray);
                HalfSpace cut = cutter.cut(point);
                if (cut == null || cut.excess(point) <= 0 || cut.excess(centre) >= 0) {
                    break;
                }
                radii[k] = -cut.excess(centre) / dot(cut.normal(), ray);
                last = cut;
            }
            if (last != null) {
                tangents.accept(new Slab(last.normal(), Double.NEGATIVE_INFINITY, last.offset()));
            }
        }
        return radii;
    }

    /** A cone of height r has its mass at nr/(n + 1), and the second moment nr²/(n + 2). */
    private void reframe(double[][] rays, double[] radii) {
        double mass = mass(radii);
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

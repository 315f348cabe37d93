package org.csbench.internal.math.engine.region;

import static org.csbench.internal.math.engine.region.ConvexSet.axis;
import static org.csbench.internal.math.engine.region.ConvexSet.scaled;
import static org.csbench.internal.math.engine.region.HalfSpace.add;
import static org.csbench.internal.math.engine.region.HalfSpace.dot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The greatest c·x over a convex set, approached from the outside.
 *
 * <p>The basis is d half-spaces a_i·x ≤ b_i that hold the set, with c = Σλ_i·a_i and every λ_i ≥ 0, so their common vertex
 * bounds c·x. Each pivot takes in a half-space that cuts the vertex off. With a curve's tangents for those, this is Kelley's
 * cutting-plane method.
 *
 * <p>The answer is not read off the vertex. For any λ ≥ 0, c·x ≤ Σλ_i·b_i + (c − Σλ_i·a_i)·x, and the last term is bounded
 * over a box. So a poor pivot or an early end can only widen it. A library's solver gives no such guarantee, and takes no
 * curve.
 */
final class DualSimplex {
    private static final double EPSILON = Math.ulp(1.0);

    /** The objective is tilted by about this share of itself, so that no two vertices tie and the pivots cannot cycle. */
    private static final double TILT = 1e-11;

    /** A sum below this share of its terms is rounding. */
    private static final double CANCELLED = 1e-12;

    private static final double CURVE_TOLERANCE = 1e-7;

    /** Times d². A curve takes up to 50 of them, and a polytope far fewer. */
    private static final int MOST_PIVOTS = 200;

    /** Once solved, a point of the set, to within the tolerances, at which the objective is greatest. */
    final double[] vertex;

    private final ConvexSet set;
    private final Curve.Cutter cutter;
    private final int dimension;
    private final double[] objective;
    private final double[] tilted;

    /** The box that the bounds along the axes leave. */
    private final double[] least;

    private final double[] greatest;
    private final HalfSpace[] basis;

    /** The columns of the basis's inverse: a_i·edges[k] is 1 if i = k, and else 0. */
    private final double[][] edges;

    private double slack = ConvexSet.SLACK;
    private boolean empty;

    DualSimplex(ConvexSet set, double[] objective) {
        this.set = set;
        this.objective = objective;
        Curve curve = set.curve();
        cutter = curve == null ? x -> null : curve.cutter(CURVE_TOLERANCE);
        dimension = set.dimension();
        least = new double[dimension];
        greatest = new double[dimension];
        findBox();
        vertex = new double[dimension];
        tilted = new double[dimension];
        basis = new HalfSpace[dimension];
        edges = new double[dimension][];
        double tilt = TILT * longest(objective);
        for (int j = 0; j < dimension; j++) {
            tilted[j] = objective[j] + tilt * Math.sin(j + 1);
            basis[j] = face(j, tilted[j] > 0);
            edges[j] = basis[j].normal().clone();
            vertex[j] = tilted[j] > 0 ? greatest[j] : least[j];
        }
    }

    private void findBox() {
        Arrays.fill(greatest, 1);
        for (int i = 0; i < set.directions().length; i++) {
            empty |= !(set.lower()[i] <= set.upper()[i])
                    || set.lower()[i] == Double.POSITIVE_INFINITY
                    || set.upper()[i] == Double.NEGATIVE_INFINITY;
            double[] direction = set.directions()[i];
            int used = 0;
            int last = 0;
            for (int j = 0; j < dimension; j++) {
                if (direction[j] != 0) {
                    used++;
                    last = j;
                }
            }
            if (used == 1 && direction[last] == 1) {
                least[last] = Math.max(least[last], set.lower()[i]);
                greatest[last] = Math.min(greatest[last], set.upper()[i]);
            }
        }
    }

    private HalfSpace face(int j, boolean upper) {
        return side(axis(dimension, j), least[j], greatest[j], upper);
    }

    private static HalfSpace side(double[] direction, double low, double high, boolean upper) {
        return upper ? new HalfSpace(direction, high) : new HalfSpace(scaled(-1, direction), -low);
    }

    /** Solves the program. It gives −∞ if the set is shown to be empty. */
    double support() {
        for (int pivots = 0; !empty && slack < 1 && pivots < MOST_PIVOTS * dimension * dimension; pivots++) {
            HalfSpace cut = deepestCut();
            if (cut == null) {
                break;
            }
            if (!pivot(cut)) {
                // Farkas's lemma: the basis keeps the whole set on the far side of the cut.
                empty = bound(scaled(-1, cut.normal())) < -cut.offset();
                // Or else the cut was only the vertex's rounding, as when it is the other side of Σx = 1.
                slack *= 4;
            }
        }

        return empty ? Double.NEGATIVE_INFINITY : bound(objective);
    }

    private @Nullable HalfSpace deepestCut() {
        HalfSpace cut = null;
        double deepest = slack;
        double sum = 0;
        for (int j = 0; j < dimension; j++) {
            sum += vertex[j];
            double depth = Math.max(least[j] - vertex[j], vertex[j] - greatest[j]);
            if (depth > deepest) {
                deepest = depth;
                cut = face(j, vertex[j] > greatest[j]);
            }
        }
        if (set.shares() && Math.abs(sum - 1) > deepest) {
            deepest = Math.abs(sum - 1);
            double[] ones = new double[dimension];
            Arrays.fill(ones, 1);
            cut = side(ones, 1, 1, sum > 1);
        }
        for (int i = 0; i < set.directions().length; i++) {
            double along = dot(set.directions()[i], vertex);
            double depth = Math.max(set.lower()[i] - along, along - set.upper()[i]);
            if (depth > deepest) {
                deepest = depth;
                cut = side(set.directions()[i], set.lower()[i], set.upper()[i], along > set.upper()[i]);
            }
        }
        return cut != null ? cut : cutter.cut(vertex);
    }

    /** Takes the cut in, for the half-space whose λ first falls to 0. It is false if none would. */
    private boolean pivot(HalfSpace cut) {
        double[] parts = new double[dimension];
        int leaving = -1;
        double leastRatio = Double.POSITIVE_INFINITY;

        for (int i = 0; i < dimension; i++) {
            double magnitude = 0;
            for (int j = 0; j < dimension; j++) {
                parts[i] += cut.normal()[j] * edges[i][j];
                magnitude += Math.abs(cut.normal()[j] * edges[i][j]);
            }
            parts[i] = Math.abs(parts[i]) > CANCELLED * magnitude ? parts[i] : 0;
            if (parts[i] > 0) {
                double ratio = Math.max(0, dot(tilted, edges[i])) / parts[i];
                if (ratio < leastRatio || (ratio == leastRatio && leaving >= 0 && parts[i] > parts[leaving])) {
                    leastRatio = ratio;
                    leaving = i;
                }
            }
        }
        if (leaving < 0) {
            return false;
        }
        double[] entering = scaled(1 / parts[leaving], edges[leaving]);
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < dimension && parts[i] != 0; j++) {
                double rest = edges[i][j] - parts[i] * entering[j];
                // What should have cancelled must be 0, or it would one day be taken for a pivot.
                edges[i][j] = Math.abs(rest) > CANCELLED * Math.abs(edges[i][j]) ? rest : 0;
            }
        }
        edges[leaving] = entering;
        basis[leaving] = cut;
        // Only the cut should be unmet. The others are put right too, so that rounding does not build up.
        for (int i = 0; i < dimension; i++) {
            add(vertex, -basis[i].excess(vertex), edges[i]);
        }
        return true;
    }

    /** At least direction·x at every x of the set, whatever the basis, with room for the rounding here. */
    private double bound(double[] direction) {
        double[] rest = direction.clone();
        double sum = 0;
        double magnitude = 0;
        for (int i = 0; i < dimension; i++) {
            double weight = dot(direction, edges[i]);
            if (weight > 0) {
                sum += weight * basis[i].offset();
                add(rest, -weight, basis[i].normal());
                magnitude += weight * Math.abs(basis[i].offset());
                for (int j = 0; j < dimension; j++) {
                    magnitude += weight * Math.abs(basis[i].normal()[j]) * greatest[j];
                }
            }
        }
        for (int j = 0; j < dimension; j++) {
            sum += rest[j] * (rest[j] > 0 ? greatest[j] : least[j]);
            magnitude += Math.abs(direction[j] * greatest[j]);
        }
        return sum + (dimension + 2) * EPSILON * Math.abs(magnitude);
    }

    private static double longest(double[] vector) {
        double longest = 0;
        for (double each : vector) {
            longest = Math.abs(each) > longest ? Math.abs(each) : longest;
        }
        return longest;
    }
}

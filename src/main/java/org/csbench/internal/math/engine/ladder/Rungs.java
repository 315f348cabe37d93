package org.csbench.internal.math.engine.ladder;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A ladder's bettors, from the boldest down: rung k stakes 2^−k times the scale of the level. */
public final class Rungs {
    /** The best rung for about 3e13 steps. */
    private static final int LAST = 21;

    /** Its stake is nearly all-in, which is best on data with little spread. It has twice the weight. */
    private static final int BOLDEST = -5;

    /** With a plan: the weights of the rungs for N, N/4 and N/16 steps. The rest is a reserve on the usual ladder. */
    private static final double[] PLANNED = {0.7, 0.1, 0.1};

    /** The running intersection also keeps a rejection before N, which favours a bolder bet by this many rungs. */
    private static final double BOLDER = 0.6;

    /** A factor that shifts the whole ladder, and each rung's 2^k. */
    final double unit;

    final double[] offsets;

    /** unit·2^−k, and the weights, which sum to 1. */
    final double[] sizes;

    final double[] weights;

    private Rungs(SortedMap<Integer, Double> weightByRung, double shift) {
        unit = Math.pow(2, -shift);
        offsets = weightByRung.keySet().stream()
                .mapToDouble(k -> Math.scalb(1.0, k))
                .toArray();
        sizes = DoubleStream.of(offsets).map(offset -> unit / offset).toArray();
        weights =
                weightByRung.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The rungs −5, −2 and 0 to 21, with equal weights up to {@code knee}, and halving ones after it. */
    public static Rungs usual(int knee) {
        return new Rungs(usualWeights(knee, 1), 0);
    }

    /** Rung k is the best bet at 2·threshold·4^k steps. The ladder is shifted to put a rung at the plan. */
    public static Rungs planned(int knee, long plan, double threshold) {
        double best = Math.max(-1, Math.min(LAST, Math.log(plan / (2 * threshold)) / Math.log(4) - BOLDER));
        int rung = (int) Math.round(best);
        SortedMap<Integer, Double> weights =
                usualWeights(knee, 1 - DoubleStream.of(PLANNED).sum());
        for (int i = 0; i < PLANNED.length; i++) {
            weights.merge(rung - i, PLANNED[i], Double::sum);
        }
        return new Rungs(weights, best - rung);
    }

    private static SortedMap<Integer, Double> usualWeights(int knee, double total) {
        SortedMap<Integer, Double> weights = new TreeMap<>(Map.of(BOLDEST, 2.0, -2, 1.0));
        for (int k = 0; k <= LAST; k++) {
            weights.put(k, Math.scalb(1.0, Math.min(0, knee - k)));
        }
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((k, weight) -> weight * total / sum);
        return weights;
    }

    int count() {
        return sizes.length;
    }
}

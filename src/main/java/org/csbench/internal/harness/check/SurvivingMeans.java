package org.csbench.internal.harness.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;

/**
 * Checks that a gambler's interval excludes only means that its wealth has rejected. The endpoints are found by root
 * finding, which steps over any island of means that survive apart from the rest.
 */
final class SurvivingMeans {
    private static final int MEANS = 500;
    private static final int LENGTH = 100;

    /** An endpoint at a bound is tested this far inside it. */
    private static final double EDGE = 1e-12;

    /** In the log wealth, whose slope in m is of order t, this covers endpoints that are right to 1e-7. */
    private static final double ROUNDING = 1e-5;

    /**
     * A wealth that is the best bet less a regret bound, as PRECiSE-CO96's, steps in m by up to log √2 and is valid by
     * the convex wealth above it. So an island no deeper than that is only a warning.
     */
    private static final double SHALLOW = Math.log(2) / 2;

    private SurvivingMeans() {}

    static Finding check(Subject subject) {
        if (!subject.hasWealth()) {
            return Finding.skip("the method declares no wealth");
        }
        Finding any = search(subject, ROUNDING);
        if (!any.isFault()) {
            return any;
        }
        Finding deep = search(subject, SHALLOW);
        String excuse = "; its wealth came close, so this is safe only if a convex wealth lies above this one";
        return deep.isFault() ? deep : Finding.warning(any.detail() + excuse);
    }

    private static Finding search(Subject method, double slack) {
        List<double[]> streams = StreamChecks.ordinary(method.affordable(LENGTH, 0.1));
        StreamChecks.Property sound =
                (subject, stream) -> fault(subject, subject.toy().rowsAt(stream), slack);
        return StreamChecks.search(method, streams, sound, 0.05, 0.5);
    }

    private static Optional<String> fault(Subject subject, double[] stream, double slack) {
        double threshold = -Math.log(subject.setup().options().delta()) - slack;
        Map<Double, Long> suspects = suspects(subject, stream, threshold);
        try (ConfidenceSequence sequence = (ConfidenceSequence) subject.setup().start()) {
            for (int t = 1; t <= stream.length && !suspects.isEmpty(); t++) {
                sequence.observe(stream[t - 1]);
                suspects.keySet().removeIf(mean -> rejects(sequence, threshold, mean));
                for (Map.Entry<Double, Long> suspect : suspects.entrySet()) {
                    if (suspect.getValue() == t) {
                        return Optional.of(
                                StreamChecks.show(sequence.interval()) + " at step " + t + " excludes "
                                        + suspect.getKey()
                                        + ", which was never rejected; the means whose wealth is below 1/delta must form an interval");
                    }
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Each mean that is not rejected at the step when a rejected endpoint passes over it, with that step. It may have
     * been rejected earlier. An endpoint that moves unrejected follows a rule of the method's own and not the root
     * finder, as LBUP's does where a convex wealth is known to lie above its own.
     */
    private static Map<Double, Long> suspects(Subject subject, double[] stream, double threshold) {
        Map<Double, Long> suspects = new TreeMap<>();
        List<Double> inside = new ArrayList<>(
                IntStream.range(0, MEANS).mapToObj(i -> (i + 0.5) / MEANS).toList());
        try (ConfidenceSequence sequence = (ConfidenceSequence) subject.setup().start()) {
            for (double y : stream) {
                Interval before = sequence.interval();
                sequence.observe(y);
                Interval now = sequence.interval();
                for (double mean : inside) {
                    boolean passedOver = !now.contains(mean)
                            && !rejects(sequence, threshold, mean)
                            && (mean > now.upper() || rejects(sequence, threshold, Math.max(EDGE, before.lower())))
                            && (mean < now.lower() || rejects(sequence, threshold, Math.min(1 - EDGE, before.upper())));
                    if (passedOver) {
                        suspects.put(mean, sequence.count());
                    }
                }
                inside.removeIf(mean -> !now.contains(mean));
            }
        }
        return suspects;
    }

    private static boolean rejects(ConfidenceSequence sequence, double threshold, double mean) {
        return sequence.logWealth(mean) >= threshold;
    }
}

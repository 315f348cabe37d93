package org.csbench.internal.harness.claims;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.csbench.internal.io.Numbers;

/** The claims that rest on timings, and so on this implementation and this machine. */
final class TimeClaims {
    private static final List<String> LBUPS = List.of("lbup:1", "lbup:2", "lbup:3");
    private static final double SLOPE_ROOM = 0.25;

    private TimeClaims() {}

    /** On binary data UP's recursion has a single term, so the Betas alone show how costs grow. */
    static List<Claim> slopes(Evidence paper) {
        Evidence betas = paper.where(one -> !one.binary());
        return List.of(
                slope(betas, "CB and HR", List.of("cb", "hr"), 0.8),
                slope(betas, "LBUP", LBUPS, 0.8),
                slope(betas, "HybridUP", WidthClaims.HYBRIDS, 0.8),
                slope(betas, "PRECiSE-A-CO96", List.of("precise-a-co96"), 1.0),
                slope(betas, "UP and PRECiSE-CO96", List.of("up", WidthClaims.CO96), 1.5));
    }

    private static Claim slope(Evidence betas, String names, List<String> methods, double stated) {
        DoubleSummaryStatistics slopes = betas.span(methods, (one, method) -> one.slope(method, 100));
        return new Claim(
                "The time of " + names + " grows as t to the power " + Numbers.fixed(stated, 1),
                "the mean log-log slope from t = 100, on the four Betas, is within " + SLOPE_ROOM + " of that",
                Numbers.fixed(slopes.getAverage(), 2) + " (" + Claim.range(slopes, 2) + ")",
                Math.abs(slopes.getAverage() - stated) <= SLOPE_ROOM);
    }

    static Claim upIsFaster(Evidence paper) {
        DoubleSummaryStatistics speedUp = paper.where(one -> !one.binary())
                .span(LBUPS, (one, lbup) -> one.ratio("seconds", "up", lbup, WidthClaims.END));
        return new Claim(
                "UP takes less time than LBUP up to about t = 100,000",
                "it still does at t = 10,000, on the four Betas",
                "UP takes " + Claim.range(speedUp, 1) + " times as long",
                speedUp.getMax() < 1);
    }

    static Claim lbupIsFasterEarly(Evidence paper) {
        Evidence betas = paper.where(one -> !one.binary());
        DoubleSummaryStatistics from = betas.span(LBUPS, (one, lbup) -> one.fasterFrom(lbup, "up"));
        return new Claim(
                "LBUP is faster than UP from the first hundred steps",
                "less cumulative time at every t from 100, for n from 1 to 3 on the four Betas",
                "at t = 100 it takes "
                        + Claim.range(betas.span(LBUPS, (one, lbup) -> one.ratio("seconds", lbup, "up", 100)), 1)
                        + " times as long; it is ahead from t = " + Claim.range(from, 0),
                from.getMax() <= 100);
    }

    static Claim lbupIsStillWorthIt(Evidence longRun) {
        StringJoiner measured = new StringJoiner("; ");
        boolean worthIt = false;
        for (long t : new long[] {100, 10_000, 10_000_000}) {
            Function<String, DoubleSummaryStatistics> ratios = column ->
                    longRun.span(List.of("lbup:3"), (one, lbup) -> one.ratio(column, lbup, "fast-up:1,1", (double) t));
            DoubleSummaryStatistics width = ratios.apply("width");
            DoubleSummaryStatistics time = ratios.apply("seconds");
            worthIt |= width.getMax() < 0.99 || time.getMax() < 0.75;
            measured.add("t = " + Numbers.grouped(t) + ": " + Claim.range(width, 3) + " times the width, "
                    + Claim.range(time, 1) + " times the time");
        }
        return new Claim(
                "There is still a reason to choose LBUP",
                "at one of three horizons, on all three distributions, LBUP(3) is 1% narrower or 25% faster than FastUP with the same prior",
                measured.toString(),
                worthIt);
    }
}

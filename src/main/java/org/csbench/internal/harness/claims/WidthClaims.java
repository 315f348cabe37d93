package org.csbench.internal.harness.claims;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Tables;
import org.csbench.internal.harness.results.Combination;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.io.Numbers;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;

/** The paper's claims about widths and wealth. */
final class WidthClaims {
    /** Each of two endpoints is right to 1e-7. */
    static final double ACCURACY = 2e-7;

    static final double END = 10_000;
    static final String CO96 = "precise-co96:literal";
    static final List<String> HYBRIDS = List.of("hybrid:1", "hybrid:2", "hybrid:3");

    private static final List<String> PRECISE = List.of(CO96, "precise-a-co96", "precise-r70:literal");
    private static final List<String> ORDERS = List.of("lbup:1", "lbup:2", "lbup:3", "lbup:4", "lbup:5");
    private static final int SWITCH = 50;

    private WidthClaims() {}

    /** Whether no method is ever narrower than the results' baseline. */
    static Claim tightest(Evidence evidence, String statement, String test) {
        double least = 1;
        String worst = "no method is narrower at any step";
        for (Evidence.Case one : evidence.cases()) {
            for (Experiment.Contender method : one.experiment().methods()) {
                for (Row row : one.curve(method.name())) {
                    if (row.getDouble("gap") < -ACCURACY && row.getDouble("ratio") < least) {
                        least = row.getDouble("ratio");
                        worst = method.label() + " is " + Numbers.fixed(100 * (1 - least), 1) + "% narrower on "
                                + one.source().label() + " at t = " + Numbers.grouped((long) row.getDouble("t"));
                    }
                }
            }
        }
        return new Claim(statement, test, worst, least == 1);
    }

    static Claim wealthIsBelow(Path result) {
        Experiment experiment = Manifest.read(result).experiment();
        Curves curves = new Curves(
                result.resolve(Tables.SUMMARY),
                experiment,
                List.of("distribution", "t"),
                List.of("mean_log_wealth"),
                row -> true);
        DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
        for (int cell = 0; cell < experiment.cellCount(); cell++) {
            Combination one = experiment.cell(cell);
            for (long t : one.method().name().startsWith("lbup") ? experiment.at() : List.<Long>of()) {
                Function<String, DoubleColumn> wealth = method -> curves.of(
                                one.design(), method, one.distribution().name(), Long.toString(t))
                        .doubleColumn("mean_log_wealth");
                wealth.apply(one.method().name())
                        .subtract(wealth.apply("up:1,1"))
                        .forEach(excess::accept);
            }
        }
        return new Claim(
                "LBUP's wealth is a lower bound on UP's",
                "with the uniform prior, at every point of Figure 1",
                "log wealth of LBUP less UP's: at most " + Numbers.plain(excess.getMax(), 2) + " over "
                        + Numbers.grouped(excess.getCount()) + " points",
                excess.getCount() > 0 && excess.getMax() <= ACCURACY);
    }

    static Claim horseRaceIsUp(Evidence paper) {
        double distance = paper.where(Evidence.Case::binary)
                .span(List.of("hr"), (one, hr) -> one.distance(hr, "up", END))
                .getMax();
        return new Claim(
                "HR is UP on binary data",
                "endpoints within 2e-7 at every step, on both Bernoullis",
                "they differ by at most " + Numbers.plain(distance, 2),
                distance <= ACCURACY);
    }

    static Claim horseRaceLoosens(Evidence paper) {
        double[] ratios = paper.cases().stream()
                .mapToDouble(one -> one.ratio("width", "hr", "up", END))
                .toArray();
        List<Evidence.Case> cases = paper.cases();
        String measured = IntStream.range(0, ratios.length)
                .mapToObj(i -> Numbers.fixed(ratios[i], 2) + " on "
                        + cases.get(i).source().label())
                .collect(Collectors.joining(", "));
        return new Claim(
                "HR loosens as the variance falls",
                "its width over UP's at t = 10,000 rises down the rows of Figures 2 and 3",
                measured,
                IntStream.range(1, ratios.length).allMatch(i -> cases.get(i).binary() || ratios[i] > ratios[i - 1]));
    }

    static Claim firstOrderMatchesPrecise(Evidence paper) {
        DoubleSummaryStatistics ratios =
                paper.span(List.of("lbup:1"), (one, lbup) -> one.ratio("width", lbup, CO96, END));
        return new Claim(
                "LBUP(1) matches PRECiSE at large t",
                "within 10% of PRECiSE-CO96's width at t = 10,000, on all six distributions",
                Claim.range(ratios, 3) + " times as wide",
                ratios.getMin() >= 0.9 && ratios.getMax() <= 1.1);
    }

    static Claim higherOrdersBeatPrecise(Evidence paper, String where) {
        DoubleSummaryStatistics ratios = paper.span(List.of("lbup:2", "lbup:3"), (one, lbup) -> PRECISE.stream()
                .mapToDouble(precise -> one.ratio("width", lbup, precise, END))
                .max()
                .orElseThrow());
        return new Claim(
                "LBUP(2) and LBUP(3) beat PRECiSE, " + where,
                "narrower than all three of its forms at t = 10,000",
                Claim.range(ratios, 3) + " times the narrowest's width",
                ratios.getMax() < 1);
    }

    static Claim higherOrderIsTighter(Evidence orders, long from) {
        DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
        DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
        for (Evidence.Case one : orders.cases()) {
            for (int n = 1; n < ORDERS.size(); n++) {
                for (Row row : one.beside("width", ORDERS.get(n), ORDERS.get(n - 1))) {
                    if (row.getDouble("t") >= (double) from
                            && row.getDouble("width") > row.getDouble("other") + ACCURACY) {
                        steps.accept(row.getDouble("t"));
                        excess.accept(row.getDouble("width") / row.getDouble("other") - 1);
                    }
                }
            }
        }
        return new Claim(
                "A higher order makes LBUP tighter" + (from > 1 ? ", from t = " + Numbers.grouped(from) : ""),
                "LBUP(n+1) is never wider than LBUP(n), for n from 1 to 4",
                steps.getCount() == 0
                        ? "never wider"
                        : "wider by up to " + Numbers.plain(100 * excess.getMax(), 2) + "%, at steps from "
                                + Claim.range(steps, 0),
                steps.getCount() == 0);
    }

    static Claim hybridHasBoth(Evidence paper) {
        double early = paper.span(HYBRIDS, (one, hybrid) -> one.distance(hybrid, "up", SWITCH))
                .getMax();
        DoubleSummaryStatistics late =
                paper.span(HYBRIDS, (one, hybrid) -> one.ratio("width", hybrid, hybrid.replace("hybrid", "lbup"), END));
        DoubleSummaryStatistics slope = paper.span(HYBRIDS, (one, hybrid) -> one.slope(hybrid, 1_000));
        return new Claim(
                "HybridUP has the best of both",
                "UP's endpoints up to t = 50; at most 5% wider than LBUP at t = 10,000; a time slope of at most 1.1 from t = 1,000",
                "within " + Numbers.plain(early, 2) + " of UP; " + Claim.range(late, 3) + " times LBUP's width; slope "
                        + Claim.range(slope, 2),
                early <= ACCURACY && late.getMax() <= 1.05 && slope.getMax() <= 1.1);
    }

    static Claim fastIsExact(Evidence longRun) {
        double distance = longRun.span(
                        List.of("fast-up"), (one, fast) -> one.distance(fast, "up", Double.POSITIVE_INFINITY))
                .getMax();
        return new Claim(
                "FastUP gives UP's interval",
                "endpoints within 1e-7 as far as UP was run",
                "they differ by at most " + Numbers.plain(distance, 2),
                distance <= ACCURACY / 2);
    }
}

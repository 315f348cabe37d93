package org.csbench.internal.harness.claims;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.harness.claims.Estimates.Estimate;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.ranking.PairedRatio;
import org.csbench.internal.harness.results.Claim;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.output.page.Block;

/**
 * Judges an experiment's claims. A claim holds if every one of its estimates is within bounds by two standard errors.
 * It fails if one is out of bounds, at that level shared among them all, and is otherwise unclear.
 */
public record Claims(Claim claim, Experiment experiment, List<Estimate> estimates) {
    /** The chance that a normal estimate is two standard errors too low. */
    private static final double LEVEL = 0.02275;

    private static final List<String> COLUMNS = List.of("claim", "verdict", "measured", "test");

    public static void write(Path directory, Kind kind, Experiment experiment, RunLog log) {
        try (TableWriter table = new TableWriter(directory.resolve(Claim.FILE), String.join(",", COLUMNS))) {
            for (Claim claim : experiment.claims()) {
                Claims judged = new Claims(claim, experiment, new Estimates(claim, kind, experiment, log).all());
                table.text(claim.says())
                        .text(judged.verdict())
                        .text(judged.measured())
                        .text(judged.test())
                        .endRow();
            }
            table.commit();
        }
    }

    /** The verdicts of a stored result. */
    public static Block.Table table(Path directory) {
        List<List<Block.Entry>> rows = new ArrayList<>();
        TableReader.forEach(directory.resolve(Claim.FILE), row -> {
            Block.Tone tone = row.text("verdict").equals("fails") ? Block.Tone.ALARM : Block.Tone.PLAIN;
            rows.add(COLUMNS.stream()
                    .map(column -> Block.Entry.of(row.text(column), column.equals("verdict") ? tone : Block.Tone.PLAIN))
                    .toList());
        });
        return new Block.Table(COLUMNS, COLUMNS.size(), rows);
    }

    private String verdict() {
        if (estimates.stream().anyMatch(this::fails)) {
            return "fails";
        }
        return !estimates.isEmpty() && estimates.stream().allMatch(this::holds) ? "holds" : "unclear";
    }

    private boolean holds(Estimate estimate) {
        boolean unanimous = excess(estimate, estimate.least(), estimate.most()) <= 0;
        return excess(estimate) <= 0 && (unanimous || excessAt(estimate, LEVEL) <= 0);
    }

    private boolean fails(Estimate estimate) {
        return excess(estimate) > 0 && excessAt(estimate, 1 - LEVEL / estimates.size()) > 0;
    }

    private double excess(Estimate estimate) {
        return excess(estimate, estimate.value(), estimate.value());
    }

    /** The excess of its confidence limits, which above a level of ½ are those most in the claim's favour. */
    private double excessAt(Estimate estimate, double level) {
        DoubleUnaryOperator limit = estimate.limit();
        return excess(estimate, limit.applyAsDouble(level), limit.applyAsDouble(1 - level));
    }

    /** By what share one number is under the lower bound, or another over the upper. Values within the resolution tie. */
    private double excess(Estimate estimate, double low, double high) {
        double usual = claim.measure() == Claim.Measure.MISSES ? estimate.delta() : 1 - 2 * PairedRatio.RESOLUTION;
        double over = high / (claim.hasBounds() ? claim.atMost() : usual) - 1;
        return Math.max(over, claim.atLeast() > 0 ? 1 - low / claim.atLeast() : -1) - PairedRatio.RESOLUTION;
    }

    /** The span of the estimates, and unless all hold the one that most stands in the way. */
    private String measured() {
        if (estimates.isEmpty()) {
            return "nothing was recorded there";
        }
        double[] values = estimates.stream().mapToDouble(Estimate::value).toArray();
        Stream<String> span = Stream.of(StatUtils.min(values), StatUtils.max(values))
                .filter(Double::isFinite)
                .map(value -> Numbers.plain(value, 4))
                .distinct();
        Optional<String> worst = estimates.stream()
                .filter(estimate -> !holds(estimate))
                .max(Comparator.comparing(this::fails).thenComparingDouble(this::excess))
                .map(estimate -> (Double.isNaN(estimate.value()) ? "unknown" : Numbers.plain(estimate.value(), 4))
                        + " for " + estimate.where());
        return Stream.concat(Stream.of(span.collect(Collectors.joining(" to "))), worst.stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private String test() {
        String least = claim.atLeast() > 0 ? "at least " + Numbers.plain(claim.atLeast()) : "";
        String most = Double.isFinite(claim.atMost()) ? "at most " + Numbers.plain(claim.atMost()) : "";
        String usual = claim.measure() == Claim.Measure.MISSES ? "at most δ" : "below 1";
        boolean everywhere =
                claim.distributions().size() == experiment.distributions().size();
        return Node.word(claim.measure()) + " of " + String.join(", ", claim.methods())
                + (claim.than().isEmpty() ? "" : " over " + String.join(", ", claim.than()))
                + " is "
                + (claim.hasBounds() ? least + (least.isEmpty() || most.isEmpty() ? "" : " and ") + most : usual)
                + (claim.from() > 0 ? ", from t = " + Numbers.grouped(claim.from()) : "")
                + (claim.to() < experiment.horizon() ? ", up to t = " + Numbers.grouped(claim.to()) : "")
                + (everywhere ? "" : ", on " + String.join(" and ", claim.distributions()));
    }
}

package org.csbench.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.csbench.Side;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.analysis.signs.OrderCheck;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** An A/B test, in which each row belongs to one arm. */
public final class GroupComparison extends Comparison {
    private final Arms known;

    /** For each arm, the weighted differences that its rows bear on. */
    private final List<List<WeightedDifference>> weighted = new ArrayList<>();

    private final @Nullable ShareTest shareTest;

    private final Map<Integer, Long> populations;
    private final boolean isWeighted;
    private final OrderCheck order = new OrderCheck();

    /** The shares and the populations are by arm, and either may be absent. Totals use the shares only to test them. */
    public GroupComparison(Metric metric, Arms known, double @Nullable [] shares, Map<Integer, Long> populations) {
        super(metric, known.names(), arm -> ofArm(metric, arm, known.names().size(), shares, populations.get(arm)));
        this.known = known;
        this.populations = populations;
        known.names().forEach(name -> weighted.add(new ArrayList<>()));
        isWeighted = shares != null && !metric.monitors().totals;
        contrast(shares != null && isWeighted ? weightedBet(shares) : null);
        shareTest = shares == null ? null : new ShareTest(shares, metric.monitors().totals);
        if (shareTest != null) {
            metric.monitors().follow("shares", shareTest::exchange);
        }
    }

    /** A lower bound from endpoints needs only the control's upper bound and the others' lower ones, and the reverse. */
    private static Options ofArm(
            Metric metric, int arm, int count, double @Nullable [] stated, @Nullable Long population) {
        double[] shares = metric.monitors().totals ? null : stated;
        Options design = metric.design();
        Side side = shares != null || design.side() == Side.BOTH
                ? Side.BOTH
                : (design.side() == Side.LOWER) == (arm > 0) ? Side.LOWER : Side.UPPER;
        Options part = metric.part(count, shares == null ? 1.0 / count : shares[arm], side);
        return population == null ? part : part.withPopulation(population);
    }

    /** Rows of other arms say nothing about this pair, and leaving them out narrows the range of the bets. */
    private Bet weightedBet(double[] shares) {
        return (method, arm, part, level, margin) -> {
            double both = shares[0] + shares[arm];
            Options ofPair = Metric.atLevel(metric.part(shares.length - 1, both, design.side()), level);
            WeightedDifference difference =
                    new WeightedDifference(shares[arm] / both, ofPair, margin, scaled -> metric.monitors()
                            .start(method, part + " " + arm, scaled));
            metric.monitors()
                    .follow(method.name() + (level == 1 ? "" : " " + part) + " centre " + arm, difference::exchange);
            weighted.get(0).add(difference);
            weighted.get(arm).add(difference);
            return difference;
        };
    }

    @Override
    void feed(Row row) {
        int arm = known.indexOf(row);
        double value = row.numbers[metric.index()];
        Long population = populations.get(arm);
        requireRoom(row, arm(arm).count(), population == null ? OptionalLong.empty() : OptionalLong.of(population));
        observeArm(arm, row, metric.index());
        if (isWeighted) {
            order.add(value);
        }
        for (WeightedDifference difference : weighted.get(arm)) {
            difference.observe(arm > 0, value);
        }
        if (shareTest != null) {
            shareTest.observe(arm, row.trials);
        }
    }

    @Override
    public List<Bounds> countedFor(Row row) {
        return List.of(arm(known.indexOf(row)));
    }

    @Override
    public void endOfInput() {
        if (shareTest != null) {
            shareTest.endOfInput();
        }
    }

    @Override
    public boolean isVoid() {
        return shareTest != null && shareTest.failedAt() > 0;
    }

    @Override
    public void vouch(Notes notes) {
        if (order.isSorted()) {
            notes.doubt(
                    Sign.ORDER,
                    "the rows are sorted by value, but --allocation needs the order in which chance gave out the arms; give --shuffle 1, or leave --allocation out");
        }
        super.vouch(notes);
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        if (shareTest != null && isVoid() && metric.index() == 0) {
            String remedy = metric.monitors().totals
                    ? "Check the shares, and whether an arm has lost rows or visitors"
                    : "Check the shares; give --shuffle SEED if the file is sorted by arm; or leave --allocation out";
            notes.warn("by t = " + shareTest.failedAt()
                    + " the arms' counts contradict --allocation (p < 0.001), so the differences are void. " + remedy);
        }
        super.conclude(writer, notes);
    }
}

package org.csbench.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.csbench.Side;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitor;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** An A/B test, in which each row belongs to one arm. */
public final class GroupComparison extends Comparison {
    private final Arms known;

    /** For each arm, the weighted differences that its rows bear on. */
    private final List<List<WeightedDifference>> weighted = new ArrayList<>();

    private final @Nullable ShareTest shareTest;

    private final Map<Integer, Long> populations;

    /** The shares and the populations are by arm, and either may be absent. */
    public GroupComparison(
            List<ChosenMethod> methods,
            Arms known,
            double @Nullable [] shares,
            Map<Integer, Long> populations,
            StreamDesign design,
            Monitors monitors) {
        super(
                methods,
                known.names(),
                design,
                monitors,
                arm -> ofArm(design, arm, known.names().size(), shares, populations.get(arm)));
        this.known = known;
        this.populations = populations;
        known.names().forEach(name -> weighted.add(new ArrayList<>()));
        addDifferences((method, arm) -> shares == null
                ? new EndpointDifference(
                        arms.get(method).get(0), arms.get(method).get(arm))
                : startWeighted(methods.get(method), arm, shares));
        shareTest = shares == null ? null : new ShareTest(shares);
        if (shareTest != null) {
            monitors.memory().follow("shares", shareTest::exchange);
        }
    }

    /** A lower bound from endpoints needs only the control's upper bound and the others' lower ones, and the reverse. */
    private static StreamDesign ofArm(
            StreamDesign design, int arm, int count, double @Nullable [] shares, @Nullable Long population) {
        Side side = shares != null || design.side() == Side.BOTH
                ? Side.BOTH
                : (design.side() == Side.LOWER) == (arm > 0) ? Side.LOWER : Side.UPPER;
        return design.part(count, shares == null ? 1.0 / count : shares[arm], side, population);
    }

    /** Rows of other arms say nothing about this pair, and leaving them out narrows the range of the bets. */
    private WeightedDifference startWeighted(ChosenMethod method, int arm, double[] shares) {
        double both = shares[0] + shares[arm];
        StreamDesign ofPair = design.part(shares.length - 1, both, design.side(), null);
        WeightedDifference difference = new WeightedDifference(
                shares[arm] / both,
                ofPair,
                testedBy(method),
                scaled -> monitors.start(method, "difference " + arm, scaled));
        monitors.memory().follow(method.name() + " centre " + arm, difference::exchange);
        weighted.get(0).add(difference);
        weighted.get(arm).add(difference);
        return difference;
    }

    @Override
    void feed(Row row) {
        int arm = known.indexOf(row);
        double value = row.numbers[0];
        requireRoom(row, arms.get(0).get(arm).count(), populations.get(arm));
        for (List<Monitor> own : arms) {
            own.get(arm).observe(value, row.trials);
        }
        for (WeightedDifference difference : weighted.get(arm)) {
            difference.observe(arm > 0, value);
        }
        if (shareTest != null) {
            shareTest.observe(arm);
        }
    }

    @Override
    public boolean isVoid() {
        return shareTest != null && shareTest.failedAt() > 0;
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        if (shareTest != null && isVoid()) {
            notes.warn("by t = " + shareTest.failedAt() + " the arms' counts contradict --allocation (p < 0.001), so"
                    + " the differences are void. Check the shares; give --shuffle SEED if the file is sorted by arm;"
                    + " or leave --allocation out");
        }
        super.conclude(writer, notes);
    }
}

package org.csbench.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csbench.Interval;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Track;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.reader.Row;
import org.csbench.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** An A/B test, in which each row belongs to one arm. */
public final class GroupComparison extends Comparison {
    private final Arms known;

    /** For each arm, the weighted differences that its rows bear on. */
    private final List<List<WeightedDifference>> weighted = new ArrayList<>();

    private final @Nullable ShareTest shareTest;

    public GroupComparison(
            List<ChosenMethod> methods, Arms known, Optional<Allocation> allocation, Interval range, double delta) {
        super(methods, known.names(), delta);
        this.known = known;
        double[] shares = allocation.map(stated -> stated.shares(known)).orElse(null);
        shareTest = shares == null ? null : new ShareTest(shares);
        known.names().forEach(name -> weighted.add(new ArrayList<>()));
        for (List<Track.Of> tracks : arms) {
            for (int arm = 1; arm < tracks.size(); arm++) {
                if (shares == null) {
                    differences.add(Difference.ofEndpoints(tracks.get(0), tracks.get(arm)));
                    continue;
                }
                // Rows of other arms say nothing about this pair, and leaving them out narrows the range of the bets.
                double share = shares[arm] / (shares[0] + shares[arm]);
                WeightedDifference difference =
                        new WeightedDifference(tracks.get(0).method(), share, range, delta / (tracks.size() - 1));
                differences.add(
                        new Difference(tracks.get(0), tracks.get(arm), difference::count, difference::interval));
                weighted.get(0).add(difference);
                weighted.get(arm).add(difference);
            }
        }
    }

    @Override
    void feed(Row row) {
        int arm = known.indexOf(row);
        double value = row.numbers[0];
        for (List<Track.Of> tracks : arms) {
            tracks.get(arm).sequence().observe(value);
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

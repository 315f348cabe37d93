package org.csbench.internal.analysis;

import java.util.List;
import org.csbench.Interval;
import org.csbench.internal.reader.Observations;

/** Two scores of each item, in two columns of one row. */
public final class PairedComparison extends Comparison {
    private final List<PairedDifference> differences;

    public PairedComparison(
            List<ChosenMethod> methods, List<String> columns, Interval range, double delta, Sequences sequences) {
        super(methods, columns, delta, sequences);
        differences = arms.stream()
                .map(pair -> new PairedDifference(pair.get(0), pair.get(1), range, delta, sequences))
                .toList();
    }

    @Override
    void feed(Observations row) {
        for (List<Track.Of> pair : arms) {
            pair.get(0).sequence().observe(row.number(0));
            pair.get(1).sequence().observe(row.number(1));
        }
        for (PairedDifference difference : differences) {
            difference.observe(row.number(0), row.number(1));
        }
    }

    @Override
    List<PairedDifference> decisive() {
        return differences;
    }
}

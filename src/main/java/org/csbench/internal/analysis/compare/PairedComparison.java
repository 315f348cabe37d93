package org.csbench.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Track;
import org.csbench.internal.reader.Row;

/** Two scores of each item, in two columns of one row. It bets on their difference, which lies within ±(HI − LO). */
public final class PairedComparison extends Comparison {
    private final List<ConfidenceSequence> bets = new ArrayList<>();

    public PairedComparison(List<ChosenMethod> methods, List<String> columns, Interval range, double delta) {
        super(methods, columns, delta);
        for (List<Track.Of> pair : arms) {
            ConfidenceSequence bet = pair.get(0).method().start(builder -> builder.delta(delta)
                    .range(-range.width(), range.width())
                    .build());
            bets.add(bet);
            differences.add(new Difference(pair.get(0), pair.get(1), bet::count, bet::interval));
        }
    }

    @Override
    void feed(Row row) {
        for (List<Track.Of> pair : arms) {
            pair.get(0).sequence().observe(row.numbers[0]);
            pair.get(1).sequence().observe(row.numbers[1]);
        }
        bets.forEach(bet -> bet.observe(row.numbers[1] - row.numbers[0]));
    }
}

package org.csbench.internal.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.analysis.signs.OrderCheck;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Row;
import org.csbench.spi.Feature;

/** Says when the order of the rows has misled a method that needs a constant target. No default needs one, or is let stray. */
final class Strays {
    private final List<NamedInterval> exposed;
    private final Notes notes;
    private final boolean shuffled;
    private final OrderCheck order = new OrderCheck();

    /** The intervals that could yet turn empty for good, which are those that are intersected. */
    private NamedInterval[] standing;

    Strays(List<NamedInterval> intervals, Notes notes, boolean shuffled) {
        this.notes = notes;
        this.shuffled = shuffled;
        exposed = intervals.stream()
                .filter(named -> named.method().info().has(Feature.NESTED))
                .toList();
        standing = exposed.toArray(NamedInterval[]::new);
    }

    void observe(Row row) {
        if (row.trials == 1 && !exposed.isEmpty()) {
            order.add(row.numbers[0]);
        }
    }

    void findEmpty(long t) {
        for (NamedInterval named : standing) {
            if (named.interval().isEmpty()) {
                named.vouch(notes);
                standing = Stream.of(standing)
                        .filter(other -> !other.equals(named))
                        .toArray(NamedInterval[]::new);
                notes.warn(named.title() + " is empty from t = " + t + " on. That has probability at most delta if the "
                        + named.basis().noun() + " is constant; " + advice());
            }
        }
    }

    private String advice() {
        return shuffled
                ? "the rows were shuffled, so their order is not the cause; trying seeds until one suits voids the guarantee"
                : "if it drifts or the rows are not in random order, leave --method out, or give --shuffle SEED";
    }

    void conclude(boolean stopped, RowWriter writer) {
        if (order.looksSorted() && exposed.get(0).method().onStraying() == ChosenMethod.OnStraying.OFFER_ANOTHER) {
            notes.warn("the values look sorted, and this method needs a constant target; " + advice());
        } else if (stopped && order.isConstant()) {
            notes.warn("every value before the stop was the same; if the input is sorted, give --shuffle SEED");
        }
        for (NamedInterval named : exposed) {
            if (named.premises().isEmpty() && named.status() == NamedInterval.Status.STRAYED) {
                notes.warn("the " + named.basis().estimate() + " has left " + named.title()
                        + ", which may then be too narrow; " + advice());
            }
        }
        exposed.stream()
                .filter(named -> named.status() != NamedInterval.Status.OK)
                .flatMap(named -> Stream.ofNullable(named.bounds().driftProof())
                        .map(sound -> "The drift-proof interval" + named.subject() + " is "
                                + Numbers.interval(sound.lower(), sound.upper())
                                + "; it covers the average of the means so far, however they drift."))
                .distinct()
                .forEach(sentence -> writer.sentence(sentence, notes));
    }
}

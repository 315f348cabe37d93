package org.csbench.internal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.text.Notes;

/** The interval for a column's mean, and the evidence against a null mean if one was given. */
public final class Intervals extends SingleStream {
    private final List<NamedInterval> intervals;

    public Intervals(List<ChosenMethod> methods, StreamDesign design, Monitors monitors) {
        super(methods, design, monitors);
        intervals = IntStream.range(0, methods.size())
                .mapToObj(i -> NamedInterval.ofMean("", methods.get(i), streams.get(i), design.range()))
                .toList();
    }

    @Override
    public List<NamedInterval> intervals() {
        return intervals;
    }

    @Override
    public void write(RowWriter writer) {
        for (NamedInterval named : intervals) {
            writer.count("t", count()).estimate(named.bounds().mean(), named.interval());
            if (design.nullMean() != null) {
                writer.evidence(named.bounds().logEValue(), named.bounds().logPValue());
            }
            named.endRow(writer, methods);
        }
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        if (streams.stream().anyMatch(stream -> stream.logEValue() == Double.POSITIVE_INFINITY)) {
            notes.note(Wealths.IMPOSSIBLE);
        }
    }
}

package org.csbench.internal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.select.Row;

/** One stream of any problem, fed to each of the chosen methods, with the evidence against a null mean if one was given. */
public class SingleStream extends Analysis {
    public final List<ChosenMethod> methods;

    /** One for each method. */
    public final List<Monitor> streams;

    private final Options design;
    private final List<NamedInterval> intervals;

    public SingleStream(List<ChosenMethod> methods, Options design, Monitors monitors) {
        this.methods = methods;
        this.design = design;
        streams = methods.stream()
                .map(method -> monitors.start(method, "", design))
                .toList();
        NamedInterval.Kind kind = methods.get(0).isForMean() ? NamedInterval.Kind.MEAN : NamedInterval.Kind.VALUE;
        intervals = IntStream.range(0, methods.size())
                .mapToObj(
                        i -> new NamedInterval("", "", methods.get(i), streams.get(i), design.range(), kind, List.of()))
                .toList();
    }

    @Override
    public final long count() {
        return streams.get(0).count();
    }

    @Override
    public void observe(Row row) {
        requireRoom(row, count(), design.population());
        for (int i = 0; i < streams.size(); i++) {
            streams.get(i).observe(row.numbers, 0, row.trials);
        }
    }

    @Override
    public final List<Bounds> countedFor(Row row) {
        return List.of(streams.get(0));
    }

    @Override
    public List<NamedInterval> intervals() {
        return intervals;
    }

    @Override
    public void write(RowWriter writer) {
        for (NamedInterval named : intervals) {
            String key = named.method().isForMean() ? "mean" : "estimate";
            writer.count("t", count()).estimate(key, named.bounds().mean(), named.interval());
            if (design.nullMean().isPresent()) {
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

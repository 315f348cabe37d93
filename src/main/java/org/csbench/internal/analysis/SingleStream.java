package org.csbench.internal.analysis;

import java.util.List;
import org.csbench.internal.reader.select.Row;

/** One column, fed to each of the chosen methods. */
public abstract class SingleStream extends Analysis {
    public final List<ChosenMethod> methods;

    /** One for each method. */
    public final List<Monitor> streams;

    final StreamDesign design;

    SingleStream(List<ChosenMethod> methods, StreamDesign design, Monitors monitors) {
        this.methods = methods;
        this.design = design;
        streams = methods.stream()
                .map(method -> monitors.start(method, "", design))
                .toList();
    }

    @Override
    public final long count() {
        return streams.get(0).count();
    }

    @Override
    public final void observe(Row row) {
        requireRoom(row, count(), design.population());
        for (int i = 0; i < streams.size(); i++) {
            streams.get(i).observe(row.numbers[0], row.trials);
        }
    }

    @Override
    public final List<Bounds> countedFor(Row row) {
        return List.of(streams.get(0));
    }
}

package org.csbench.internal.analysis.compare;

import java.util.List;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.reader.select.Row;

/** Several comparisons on the same rows, each at an equal part of δ, so that they hold together. */
public final class Metrics extends Analysis {
    private final List<Comparison> parts;

    public Metrics(List<Comparison> parts) {
        this.parts = parts;
    }

    @Override
    public long count() {
        return parts.get(0).count();
    }

    @Override
    public void observe(Row row) {
        for (Comparison part : parts) {
            part.observe(row);
        }
    }

    @Override
    public List<Bounds> countedFor(Row row) {
        return parts.stream().flatMap(part -> part.countedFor(row).stream()).toList();
    }

    @Override
    public void endOfInput() {
        parts.forEach(Comparison::endOfInput);
    }

    @Override
    public void write(RowWriter writer) {
        parts.forEach(part -> part.write(writer));
    }

    @Override
    public List<NamedInterval> intervals() {
        return parts.stream().flatMap(part -> part.intervals().stream()).toList();
    }

    @Override
    public List<NamedInterval> decisive() {
        return parts.stream().flatMap(part -> part.decisive().stream()).toList();
    }

    @Override
    public void vouch(Notes notes) {
        parts.forEach(part -> part.vouch(notes));
    }

    /** The arms' counts are the same for every metric. */
    @Override
    public boolean isVoid() {
        return parts.get(0).isVoid();
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        parts.forEach(part -> part.conclude(writer, notes));
    }
}

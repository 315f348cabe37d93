package org.csbench.internal.analysis;

import java.util.List;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.Notes;

/** The log wealth of betting against each of some candidate means. */
public final class Wealths extends SingleStream {
    static final String IMPOSSIBLE =
            "an infinite wealth is exact: the draws prove that mean impossible in this population";

    private final List<Double> means;
    private boolean wroteInfinity;

    public Wealths(List<ChosenMethod> methods, List<Double> means, Options design, Monitors monitors) {
        super(methods, design, monitors);
        this.means = List.copyOf(means);
    }

    public List<Double> means() {
        return means;
    }

    @Override
    public List<NamedInterval> intervals() {
        return List.of();
    }

    @Override
    public void write(RowWriter writer) {
        for (int i = 0; i < methods.size(); i++) {
            for (double mean : means) {
                double logWealth = streams.get(i).logWealth(mean);
                wroteInfinity |= logWealth == Double.POSITIVE_INFINITY;
                writer.count("t", count()).number("m", mean).number("log_wealth", logWealth);
                methods.get(i).write(writer, methods);
                writer.endRow();
            }
        }
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        if (wroteInfinity) {
            notes.note(IMPOSSIBLE);
        }
    }
}

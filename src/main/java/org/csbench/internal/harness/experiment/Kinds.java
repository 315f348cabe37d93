package org.csbench.internal.harness.experiment;

import java.util.List;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.kinds.coverage.CoverageKind;
import org.csbench.internal.harness.kinds.gate.GateKind;
import org.csbench.internal.harness.kinds.stopping.StoppingKind;
import org.csbench.internal.harness.kinds.wealth.WealthKind;
import org.csbench.internal.harness.kinds.widths.WidthsKind;
import org.csbench.internal.harness.results.Experiment;

/** Every kind of experiment. The first is the default. */
public final class Kinds {
    static final List<Kind> ALL =
            List.of(new WidthsKind(), new WealthKind(), new CoverageKind(), new StoppingKind(), new GateKind());

    private Kinds() {}

    public static Kind of(Experiment experiment) {
        return ALL.stream()
                .filter(kind -> kind.name.equals(experiment.kind()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the result " + Words.quote(experiment.name())
                        + " is of the unknown kind " + Words.quote(experiment.kind())));
    }
}

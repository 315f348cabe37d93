package org.csbench.internal.analysis.problems;

import java.util.List;
import org.csbench.Methods;
import org.csbench.Side;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.SingleStream;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Row;

/** A new policy's value, from rows of a reward and a weight, with a test that the weights have mean 1. */
public final class PolicyValues extends SingleStream {
    /** The chance that the test ever refuses sound weights. */
    private static final double FALSE_ALARM = 0.001;

    /** With no greatest weight, no test can show that their mean is below 1. An average under this is remarked on. */
    private static final double LOW_AVERAGE = 0.9;

    private final RowSequence weights;
    private final boolean bounded;
    private final Notes signs;
    private boolean isTrusted;

    public PolicyValues(List<ChosenMethod> methods, Options design, Monitors monitors, Notes signs) {
        super(methods, design, monitors);
        this.signs = signs;
        bounded = Double.isFinite(design.maxWeight());
        Options test = Options.USUAL
                .withDelta(FALSE_ALARM)
                .withRange(0, design.maxWeight())
                .withSide(bounded ? Side.BOTH : Side.LOWER);
        weights = monitors.sequence(
                "the weights", new Catalogue(Methods.standard(), Estimand.MEAN).setup("fast-up", test));
    }

    @Override
    public void observe(Row row) {
        super.observe(row);
        weights.observe(row.numbers, 1);
        testWeights(signs);
    }

    /** An interval that is still the whole range is right whatever the weights are. */
    private void testWeights(Notes notes) {
        if (!isTrusted
                && !weights.interval().contains(1)
                && intervals().stream().anyMatch(named -> !named.interval().equals(named.range()))) {
            notes.doubt(
                    Sign.WEIGHTS,
                    "the weights cannot have mean 1 (p < " + FALSE_ALARM + "): the first " + count() + " average "
                            + Numbers.plain(weights.estimate(), 3)
                            + ". Check the logged probabilities, that no weight was clipped, that no rows were chosen by their action, and that the logging policy could take every action of the new one; if the log is only sorted, give --shuffle 1");
            isTrusted = true;
        }
    }

    @Override
    public void vouch(Notes notes) {
        testWeights(notes);
        super.vouch(notes);
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        if (!bounded && weights.estimate() < LOW_AVERAGE) {
            notes.note("the weights should have mean 1, and they average " + Numbers.plain(weights.estimate(), 3)
                    + "; large ones may be yet to come, and only --max-weight lets that be tested");
        }
    }
}

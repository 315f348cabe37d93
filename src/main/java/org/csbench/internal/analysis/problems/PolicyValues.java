package org.csbench.internal.analysis.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csbench.ConfidenceSequence;
import org.csbench.PolicySequence;
import org.csbench.Side;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.SequenceBounds;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Row;

/** A new policy's value, from rows of a reward and a weight, with a test that the weights have mean 1. */
public final class PolicyValues extends Analysis {
    /** The chance that the test ever warns of sound weights. */
    private static final double FALSE_ALARM = 0.001;

    /** With no greatest weight, no test can show that their mean is below 1. An average under this is remarked on. */
    private static final double LOW_AVERAGE = 0.9;

    private final List<ChosenMethod> methods;
    private final List<PolicySequence> sequences = new ArrayList<>();
    private final List<NamedInterval> intervals = new ArrayList<>();
    private final ConfidenceSequence weights;
    private final boolean bounded;

    /** The greatest weight is infinite if it is not known. */
    public PolicyValues(List<ChosenMethod> methods, StreamDesign design, double maxWeight, Monitors monitors) {
        this.methods = methods;
        for (ChosenMethod method : methods) {
            PolicySequence.Builder settings = PolicySequence.builder(method.registry(), method.name())
                    .delta(design.delta())
                    .side(design.side())
                    .range(design.range().lower(), design.range().upper())
                    .maxWeight(maxWeight)
                    .seed(method.seed());
            PolicySequence sequence = monitors.sequence(method.name(), settings::build, settings::resume);
            sequences.add(sequence);
            intervals.add(new NamedInterval(
                    "", "", method, new SequenceBounds(sequence), design.range(), NamedInterval.Kind.VALUE, List.of()));
        }
        bounded = Double.isFinite(maxWeight);
        weights = monitors.sequence(
                "the weights",
                ConfidenceSequence.builder("fast-up")
                        .delta(FALSE_ALARM)
                        .range(0, maxWeight)
                        .side(bounded ? Side.BOTH : Side.LOWER));
    }

    @Override
    public long count() {
        return weights.count();
    }

    @Override
    public void observe(Row row) {
        for (PolicySequence sequence : sequences) {
            sequence.observe(row.numbers[0], row.numbers[1]);
        }
        weights.observe(row.numbers[1]);
    }

    @Override
    public List<NamedInterval> intervals() {
        return intervals;
    }

    @Override
    public Optional<String> contradiction() {
        return weights.interval().contains(1) ? Optional.empty() : Optional.of("the weights cannot have mean 1");
    }

    @Override
    public void write(RowWriter writer) {
        for (NamedInterval named : intervals) {
            writer.count("t", count()).estimate("estimate", named.bounds().mean(), named.interval());
            named.endRow(writer, methods);
        }
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        String average = "they average " + Numbers.rounded(weights.mean(), 3);
        if (contradiction().isPresent()) {
            notes.warn(
                    "the weights cannot have mean 1 (p < " + FALSE_ALARM + "): " + average
                            + ", so the interval has no guarantee. Check the logged probabilities, that no weight was clipped, that no rows were chosen by their action, and that the logging policy could take every action of the new one");
        } else if (!bounded && weights.mean() < LOW_AVERAGE) {
            notes.note("the weights should have mean 1, and " + average
                    + "; large ones may be yet to come, and only --max-weight lets that be tested");
        }
    }
}

package org.csbench.internal.harness.claims;

import java.util.List;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.results.Claim;
import org.csbench.internal.harness.results.Claim.Measure;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;

/** Reads the key {@code claims}. */
public record ClaimKeys(Kind kind, Kind.Names names, long horizon) {
    public static final List<String> KEYS =
            List.of("says", "measure", "methods", "than", "distributions", "from", "to", "at-least", "at-most");

    private static final int MOST = 200;

    public List<Claim> claims(Node list) {
        list.refuseIf(
                kind.measures.isEmpty(),
                "an experiment of kind " + kind.name + " gives its own verdicts, and takes no claims");
        return Values.some(list, "claims", MOST).stream().map(this::claim).toList();
    }

    private Claim claim(Node node) {
        Fields fields = new Fields(node, "a claim", KEYS);
        List<Measure> measures = kind.measures;
        Measure measure = fields.read("measure", word -> word.choice("measure", measures, Node::word), measures.get(0));
        if (measure == Measure.MISSES || measure == Measure.GROWTH) {
            fields.forbid("than", "cannot go with the measure " + Node.word(measure) + "; give a bound");
        }
        if (!kind.recordsSteps()) {
            List.of("from", "to").forEach(key -> fields.forbid(key, "needs kind: widths or wealth"));
        }
        fields.required("methods");
        Claim claim = new Claim(
                fields.text("says"),
                measure,
                names.subset(fields, "methods"),
                fields.optional("than").isPresent() ? names.subset(fields, "than") : List.of(),
                names.subset(fields, "distributions"),
                fields.whole("from", horizon, 0),
                fields.whole("to", horizon, Experiment.LONGEST_HORIZON),
                fields.positive("at-least", 0),
                fields.positive("at-most", Double.POSITIVE_INFINITY));
        if (claim.than().isEmpty() && measure != Measure.MISSES) {
            node.refuseIf(measure == Measure.WEALTH, "this claim needs 'than'");
            String rival = measure == Measure.GROWTH ? "" : "'than', ";
            node.refuseIf(!claim.hasBounds(), "this claim needs " + rival + "'at-least' or 'at-most'");
        }
        boolean backwards = claim.from() > claim.to() || claim.atLeast() > claim.atMost();
        node.refuseIf(backwards, "this claim's steps or bounds run backwards");
        return claim;
    }
}

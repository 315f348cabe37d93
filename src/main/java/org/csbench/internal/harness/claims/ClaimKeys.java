package org.csbench.internal.harness.claims;

import java.util.List;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.results.Claim;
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
        if (kind.measures.isEmpty()) {
            throw list.fault("an experiment of kind " + kind.name + " gives its own verdicts, and takes no claims");
        }
        return Values.some(list, "claims", MOST).stream().map(this::claim).toList();
    }

    private Claim claim(Node node) {
        Fields fields = new Fields(node, "a claim", KEYS);
        Claim.Measure measure = fields.optional("measure")
                .map(word -> word.choice("measure", kind.measures, Node::word))
                .orElse(kind.measures.get(0));
        if (measure == Claim.Measure.MISSES || measure == Claim.Measure.GROWTH) {
            fields.forbid("than", "cannot go with the measure " + Node.word(measure) + "; give a bound");
        }
        if (!kind.keys.contains("at")) {
            List.of("from", "to").forEach(key -> fields.forbid(key, "needs kind: widths or wealth"));
        }
        fields.required("methods");
        Claim claim = new Claim(
                fields.text("says"),
                measure,
                names.subset(fields, "methods"),
                fields.optional("than").isPresent() ? names.subset(fields, "than") : List.of(),
                names.subset(fields, "distributions"),
                fields.optional("from")
                        .map(step -> Values.whole(step, "from", horizon))
                        .orElse(0L),
                fields.optional("to")
                        .map(step -> Values.whole(step, "to", horizon))
                        .orElse(Experiment.LONGEST_HORIZON),
                bound(fields, "at-least", 0),
                bound(fields, "at-most", Double.POSITIVE_INFINITY));
        if (claim.than().isEmpty()
                && measure != Claim.Measure.MISSES
                && (!claim.hasBounds() || measure == Claim.Measure.WEALTH)) {
            throw node.fault("this claim needs "
                    + (measure == Claim.Measure.WEALTH
                            ? "'than'"
                            : measure == Claim.Measure.GROWTH
                                    ? "'at-least' or 'at-most'"
                                    : "'than', 'at-least' or 'at-most'"));
        }
        if (claim.from() > claim.to() || claim.atLeast() > claim.atMost()) {
            throw node.fault("this claim's steps or bounds run backwards");
        }
        return claim;
    }

    private static double bound(Fields fields, String key, double otherwise) {
        return fields.optional(key)
                .map(value -> Values.positive(value, key, Double.POSITIVE_INFINITY))
                .orElse(otherwise);
    }
}

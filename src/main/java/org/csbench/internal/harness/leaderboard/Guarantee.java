package org.csbench.internal.harness.leaderboard;

import java.util.Map;
import java.util.stream.Collectors;
import org.csbench.internal.harness.ranking.Ranking;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.io.yaml.YamlFile;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.problems.Problem;

/**
 * How a method's validity is known. Nothing that a method declares counts, and no plug-in can take a built-in name.
 *
 * @param source of the proof, or the empty text
 */
record Guarantee(String kind, String source) {
    static final Guarantee TESTED = new Guarantee("tested", "");

    private static final Guarantee BY_CONSTRUCTION = new Guarantee("by construction", "");

    private static final Map<String, String> PROOFS = YamlFile.bundled("configs/proofs.yaml").entries("proofs").stream()
            .flatMap(source -> Values.some(source.value(), "a source").stream()
                    .map(method ->
                            Map.entry(method.text("a method"), source.key().value())))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** A method whose argument names a method of one mean, as in {@code box:ladder}, has no proof unless that one has. */
    static Guarantee of(Problem problem, String method, Design design, Problem mean) {
        String source = PROOFS.get(key(problem, method));
        if (source == null ? problem.playsBets(method, design) : source.equals(BY_CONSTRUCTION.kind)) {
            return BY_CONSTRUCTION;
        }
        String inner = method.substring(method.indexOf(':') + 1);
        boolean restsOnTests = !inner.equals(method)
                && mean.knows(inner)
                && of(mean, inner, design, mean).equals(TESTED);
        return source == null || restsOnTests ? TESTED : new Guarantee("proved", source);
    }

    /** A method as the proofs and the credits name it. */
    static String key(Problem problem, String method) {
        return (problem.isMean() ? "" : problem.family() + "/") + Ranking.familyOf(method);
    }

    Block.Entry entry() {
        return Block.Entry.of(kind).withAside(source.isEmpty() ? "" : "(" + source + ")");
    }
}

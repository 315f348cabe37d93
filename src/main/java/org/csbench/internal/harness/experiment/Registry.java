package org.csbench.internal.harness.experiment;

import java.util.List;
import java.util.Locale;
import org.csbench.Methods;
import org.csbench.internal.external.Generators;
import org.csbench.internal.external.Plugins;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.problems.Problem;

/**
 * The problems that a command knows, with their methods.
 *
 * @param additions a digest of the plug-ins and programs that the command line added
 */
public record Registry(List<Problem> problems, String additions) {
    public Registry(Methods methods, String additions) {
        this(Problem.all(methods, Generators.NONE), additions);
    }

    public Registry(Plugins plugins) {
        this(Problem.all(plugins.load(), plugins.generators()), plugins.fingerprint());
    }

    /** The problem that a file names, or else the first. */
    public Problem problem(Fields file) {
        return file.optional("problem").map(this::problem).orElse(problems.get(0));
    }

    public Problem problem(Experiment experiment) {
        return problem(new Node.Scalar(experiment.name(), 0, experiment.problem()));
    }

    /** The first problem that has all these methods. If none has, it is the first, whose errors then name what it lacks. */
    public Problem problemOf(List<String> methods) {
        return problems.stream()
                .filter(problem -> methods.stream().allMatch(problem::knows))
                .findFirst()
                .orElse(problems.get(0));
    }

    /** Reads {@code name} or {@code name:argument}. */
    public Problem problem(Node node) {
        String[] parts = node.text("problem").split(":", 2);
        Problem family = new Node.Scalar(node.file(), node.line(), parts[0].strip())
                .choice("problem", problems, Problem::family);
        return Values.at(
                node,
                () -> family.with(parts.length == 1 ? "" : parts[1].strip().toLowerCase(Locale.ROOT)));
    }
}

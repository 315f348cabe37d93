package org.csbench.internal.experiment;

import java.util.List;
import org.csbench.Methods;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.mean.MeanProblem;
import org.csbench.internal.results.Experiment;

/**
 * The problems that a command knows, with their methods. A new problem is added to the list here.
 *
 * @param additions a digest of the plug-ins and programs that the command line added
 */
public record Registry(List<Problem> problems, String additions) {
    public Registry(Methods methods, String additions) {
        this(List.of(new MeanProblem(methods)), additions);
    }

    /** The problem that a file names, or else the first. */
    public Problem problem(Fields file) {
        return file.optional("problem")
                .map(node -> node.choice("problem", problems, Problem::name))
                .orElse(problems.get(0));
    }

    public Problem problem(Experiment experiment) {
        return new Node.Scalar(experiment.name(), 0, experiment.problem()).choice("problem", problems, Problem::name);
    }
}

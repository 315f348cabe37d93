package org.csbench.internal.bench;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.csbench.Methods;
import org.csbench.Side;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.problems.Task;
import org.csbench.internal.problems.Tracker;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times a method of any problem over one stream, as an experiment runs it: the answer is read at every step. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ProblemBenchmark {
    /** The buffer holds so many numbers for each step, so that no row is drawn twice. */
    private static final int WIDEST_ROW = 20;

    @Param("mean")
    public String problem;

    @Param("fast-up")
    public String method;

    @Param("beta:1,3")
    public String distribution;

    @Param("100000")
    public int steps;

    private @Nullable Task task;

    @Setup(Level.Trial)
    public void draw() {
        task = new Registry(Methods.standard(), "")
                .problem(new Node.Scalar("problem", 0, problem))
                .scenario(distribution, Path.of(""))
                .task(0, new Design(Design.USUAL_DELTA, 0, Side.BOTH, 0), new double[WIDEST_ROW * steps]);
    }

    @Benchmark
    public double pass(StreamBenchmark.Totals totals) {
        try (Tracker tracker = Objects.requireNonNull(task).start(method, steps)) {
            totals.nanos += tracker.runTo(steps);
            totals.passes++;
            return tracker.lower();
        }
    }
}

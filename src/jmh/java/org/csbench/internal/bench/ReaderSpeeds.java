package org.csbench.internal.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.csbench.internal.output.page.Block;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.util.Statistics;

/** Runs {@link ReaderBenchmark} on every shape of file. */
final class ReaderSpeeds {
    private ReaderSpeeds() {}

    static List<Block> table(Jmh jmh) throws RunnerException {
        List<RunResult> runs =
                jmh.run(ReaderBenchmark.class, new Jmh.Pace(1200, 2, 400), options -> options.mode(Mode.Throughput)
                        .timeUnit(TimeUnit.MICROSECONDS));
        return List.of(
                new Block.Paragraph("Speed of the reader alone, on a million lines in memory:"),
                new Block.Table(
                        List.of("each line holds", "million lines a second"),
                        1,
                        runs.stream().map(ReaderSpeeds::row).toList()));
    }

    private static List<Block.Entry> row(RunResult run) {
        Statistics speed = run.getPrimaryResult().getStatistics();
        String shape = ReaderBenchmark.Shape.valueOf(run.getParams().getParam("shape")).description;
        return List.of(
                Block.Entry.of(shape.replace("`", "")),
                Block.Entry.of(BenchReport.spread(speed.getMean(), speed.getStandardDeviation())));
    }
}

package org.csbench.internal.bench;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link ReaderBenchmark} on every shape of file. */
final class ReaderSpeeds {
    private ReaderSpeeds() {}

    static String table() throws RunnerException {
        StringBuilder text = new StringBuilder("Speed of the reader alone, on a million lines in memory:\n\n")
                .append("| each line holds | million lines a second |\n|---|--:|\n");
        Runner runner = new Runner(new OptionsBuilder()
                .include(ReaderBenchmark.class.getName())
                .mode(Mode.Throughput)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(4)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        for (RunResult run : runner.run()) {
            Result<?> speed = run.getPrimaryResult();
            text.append(String.format(
                    Locale.ROOT,
                    "| %s | %.1f ± %.1f |\n",
                    ReaderBenchmark.Shape.valueOf(run.getParams().getParam("shape")).description,
                    speed.getScore(),
                    speed.getStatistics().getStandardDeviation()));
        }
        return text.toString();
    }
}

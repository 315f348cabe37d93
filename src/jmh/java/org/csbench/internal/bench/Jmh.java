package org.csbench.internal.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.csbench.internal.io.WholeFile;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Runs benchmarks under JMH's own options, and keeps all their results. */
final class Jmh {
    /** JMH would take the words that are no option for patterns of benchmarks. Here they name methods. */
    private static final class Arguments extends CommandLineOptions {
        private static final long serialVersionUID = 1;

        Arguments(String[] args) throws CommandLineOptionException {
            super(args);
        }

        List<String> words() {
            return super.getIncludes();
        }

        @Override
        public List<String> getIncludes() {
            return List.of();
        }
    }

    /** The iterations of one fork, unless an option says otherwise. Each takes at least one whole operation. */
    record Pace(int warmupMillis, int iterations, int iterationMillis) {}

    private static final int FORKS = 3;

    private final Arguments given;
    private final List<RunResult> results = new ArrayList<>();

    Jmh(String[] args) throws CommandLineOptionException {
        given = new Arguments(args);
    }

    List<String> words() {
        return given.words();
    }

    /** Whether an option only asks for information, as -h and -l do. */
    boolean informs() {
        return given.shouldHelp()
                || given.shouldList()
                || given.shouldListWithParams()
                || given.shouldListProfilers()
                || given.shouldListResultFormats();
    }

    List<RunResult> run(Class<?> benchmark, Pace pace, UnaryOperator<ChainedOptionsBuilder> settings)
            throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(given)
                .include(benchmark.getName())
                .forks(given.getForkCount().orElse(FORKS))
                .warmupIterations(given.getWarmupIterations().orElse(1))
                .warmupTime(given.getWarmupTime().orElse(TimeValue.milliseconds(pace.warmupMillis())))
                .measurementIterations(given.getMeasurementIterations().orElse(pace.iterations()))
                .measurementTime(given.getMeasurementTime().orElse(TimeValue.milliseconds(pace.iterationMillis())))
                .shouldFailOnError(given.shouldFailOnError().orElse(true))
                .verbosity(given.verbosity()
                        .orElse(given.getProfilers().isEmpty() ? VerboseMode.SILENT : VerboseMode.NORMAL));
        List<RunResult> made = List.copyOf(new Runner(settings.apply(options).build()).run());
        results.addAll(made);
        return made;
    }

    /** A counter for each step, over the iterations of every fork. */
    static ListStatistics perStep(RunResult run, String counter, double stepsAPass) {
        return new ListStatistics(run.getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .mapToDouble(iteration -> count(iteration, counter) / count(iteration, "passes") / stepsAPass)
                .toArray());
    }

    private static double count(IterationResult iteration, String counter) {
        return Objects.requireNonNull(iteration.getSecondaryResults().get(counter))
                .getScore();
    }

    int forks() {
        return results.stream()
                .mapToInt(run -> run.getParams().getForks())
                .min()
                .orElse(0);
    }

    /** Each run wrote its own results over any file that -rf or -rff asked for, so that file is written again too. */
    void write(Path directory) throws IOException {
        Files.createDirectories(directory);
        write(directory.resolve("jmh.json"), ResultFormatType.JSON);
        if (given.getResult().hasValue() || given.getResultFormat().hasValue()) {
            ResultFormatType format = given.getResultFormat().orElse(Defaults.RESULT_FORMAT);
            write(
                    Path.of(given.getResult()
                            .orElse(Defaults.RESULT_FILE_PREFIX + "."
                                    + format.name().toLowerCase(Locale.ROOT))),
                    format);
        }
    }

    private void write(Path file, ResultFormatType format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(format, new PrintStream(bytes, true, StandardCharsets.UTF_8))
                .writeOut(results);
        // Where Java is installed means nothing to another reader.
        String programs = Path.of(System.getProperty("java.home"), "bin") + "/";
        WholeFile.write(file, bytes.toString(StandardCharsets.UTF_8).replace(programs, ""));
    }
}

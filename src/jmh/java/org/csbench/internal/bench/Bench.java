package org.csbench.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.spi.Cost;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What {@code make bench} runs: every registered method, or those named, beside the floor. */
public final class Bench {
    /** A stretch is left out when one stream's declared cost is above this. */
    private static final double MOST_SECONDS = 3;

    private static final double SECONDS_AN_INVOCATION = 0.2;

    /** Given in place of the methods, this measures the reader alone. */
    private static final String READER = "reader";

    private Bench() {}

    public static void main(String[] args) throws RunnerException, IOException {
        if (List.of(args).equals(List.of(READER))) {
            System.out.print(ReaderSpeeds.table());
            return;
        }
        List<String> methods;
        try {
            methods = select(args);
        } catch (IllegalArgumentException unknown) {
            System.err.println(unknown.getMessage());
            System.exit(2);
            return;
        }
        List<Measurement> measurements = new ArrayList<>();
        for (Stretch stretch : Stretch.WHOLE) {
            measurements.add(measure(Stretch.FLOOR, stretch, 0));
        }
        for (String method : methods) {
            Cost cost = Methods.standard().describe(method).cost();
            for (Stretch stretch : Stream.concat(Stretch.AROUND.stream(), Stretch.WHOLE.stream())
                    .toList()) {
                if (cost.seconds(stretch.to()) <= MOST_SECONDS) {
                    measurements.add(measure(method, stretch, cost.seconds(stretch.to())));
                }
            }
            if (BenchReport.DUELLISTS.contains(method) && methods.containsAll(BenchReport.DUELLISTS)) {
                measurements.add(measure(method, Stretch.DUEL, cost.seconds(Stretch.DUEL.to())));
            }
        }
        BenchReport report = new BenchReport(methods, measurements);
        System.out.print(report.tables());
        // A partial run leaves the published figures alone.
        Path directory = Path.of(args.length == 0 ? "results/bench" : "target/bench/results");
        report.write(directory);
        if (args.length == 0) {
            String reader = "\n" + ReaderSpeeds.table();
            System.out.print(reader);
            BenchReport.publish(Path.of("docs/performance.md"), report.tables() + reader);
        }
        System.err.println("wrote " + directory);
    }

    /** Names may be parted by spaces or commas, and a bare name such as lbup stands for its variants. */
    private static List<String> select(String[] args) {
        Methods known = Methods.standard();
        if (args.length == 0) {
            return Stream.concat(known.variants().stream(), Stream.of("precise-co96:literal", "precise-r70:literal"))
                    .toList();
        }
        return Stream.of(args)
                .flatMap(Pattern.compile(",(?=[A-Za-z])")::splitAsStream)
                .flatMap(name -> {
                    List<String> family = known.variants().stream()
                            .filter(variant -> variant.startsWith(name.toLowerCase(Locale.ROOT) + ":"))
                            .toList();
                    return family.isEmpty() ? Stream.of(known.canonical(name)) : family.stream();
                })
                .distinct()
                .toList();
    }

    private static Measurement measure(String method, Stretch stretch, double secondsAStream) throws RunnerException {
        int streams = (int) Math.max(1, Math.min(stretch.streamsWanted(), SECONDS_AN_INVOCATION / secondsAStream));
        boolean slow = secondsAStream > SECONDS_AN_INVOCATION;
        RunResult result = new Runner(new OptionsBuilder()
                        .include(StepBenchmark.class.getName())
                        .param("method", method)
                        .param("from", Integer.toString(stretch.from()))
                        .param("to", Integer.toString(stretch.to()))
                        .param("streams", Integer.toString(streams))
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(slow ? 1 : 4)
                        .warmupTime(TimeValue.milliseconds(350))
                        .measurementIterations(slow ? 2 : 4)
                        .measurementTime(TimeValue.milliseconds(150))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        double steps = (double) streams * (stretch.to() - stretch.from());
        Measurement measurement = new Measurement(
                method,
                stretch,
                result.getPrimaryResult().getScore() / steps,
                result.getPrimaryResult().getStatistics().getStandardDeviation() / steps,
                counter(result, "bytes") / counter(result, "steps"));
        System.err.printf(
                Locale.ROOT,
                "%-22s steps %7d to %7d: %10.1f ns%n",
                method,
                stretch.from(),
                stretch.to(),
                measurement.nanos());
        return measurement;
    }

    private static double counter(RunResult result, String name) {
        return Objects.requireNonNull(result.getSecondaryResults().get(name)).getScore();
    }
}

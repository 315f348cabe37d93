package org.csbench.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Markdown;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.util.ListStatistics;

/** What {@code make bench} runs: every registered method, or those named, beside the floor. */
public final class Bench {
    /** A stretch is left out when one stream's declared cost is above this. */
    private static final double MOST_SECONDS = 3;

    /** For each of {@link Stretch#AROUND}, as many streams as fit into these seconds, up to the number wanted. */
    private static final double SECONDS_A_STRETCH = 0.15;

    private static final int[] STREAMS_WANTED = {50, 10, 1};

    /** The methods that promise to be fast on every stream. */
    private static final List<String> ON_HARD_STREAMS =
            List.of("stakes", "fast-up", "sided-up", "ladder", "lbup:3", "hybrid:3", "hedged");

    /** Words that stand among the methods, and name other parts of the benchmark. */
    private static final String READER = "reader";

    private static final String DUEL = "duel";
    private static final String PROBLEMS = "problems";

    private final Jmh jmh;
    private final List<Timing> timings = new ArrayList<>();

    private Bench(Jmh jmh) {
        this.jmh = jmh;
    }

    public static void main(String[] args) throws IOException {
        try {
            Jmh jmh = new Jmh(args);
            if (jmh.informs()) {
                Main.main(args);
            } else {
                new Bench(jmh).run(args.length == 0);
            }
        } catch (CommandLineOptionException | IllegalArgumentException | RunnerException failure) {
            System.err.println("error: " + failure.getMessage()
                    + (failure instanceof RunnerException ? "; -v NORMAL shows why" : ""));
            System.exit(failure instanceof RunnerException ? 1 : 2);
        }
    }

    /** Only a run with no argument at all replaces the published figures. */
    private void run(boolean published) throws RunnerException, IOException {
        List<String> words = jmh.words();
        List<String> methods = words.isEmpty() ? all() : select(words);
        for (String method : methods.isEmpty()
                ? methods
                : Stream.concat(Stream.of(Streams.FLOOR), methods.stream()).toList()) {
            measureSteps(method);
        }
        for (String method : ON_HARD_STREAMS.stream().filter(methods::contains).toList()) {
            measureStream(method, Stretch.UNREAD);
            for (Stretch stretch : Stretch.HARD) {
                measureStream(method, stretch);
            }
            for (Stretch stretch :
                    Methods.standard().describe(method).has(Feature.POPULATION) ? Stretch.DRAWN : List.<Stretch>of()) {
                measureStream(method, stretch);
            }
        }
        if (words.contains(DUEL)) {
            measureStream("up", Stretch.DUEL);
            measureStream("fast-up", Stretch.DUEL);
        }
        List<Block> reader = words.isEmpty() || words.contains(READER) ? ReaderSpeeds.table(jmh) : List.of();
        List<Block> problems = words.contains(PROBLEMS) ? ProblemSpeeds.table(jmh) : List.of();
        BenchReport report = new BenchReport(methods, timings, jmh.forks());
        String tables = new Markdown()
                .write(Stream.of(report.tables(), problems, reader)
                        .flatMap(List::stream)
                        .toList());
        System.out.print(tables + (methods.isEmpty() ? "" : "\n" + new Markdown().write(report.nearSteps())));
        Path directory = Path.of(published ? "results/bench" : "target/bench/results");
        jmh.write(directory);
        report.write(directory);
        if (published) {
            BenchReport.publish(Path.of("docs/performance.md"), tables);
        }
        System.err.println("wrote " + directory);
    }

    private static List<String> all() {
        return Stream.concat(
                        Methods.standard().variants().stream(),
                        Stream.of("precise-co96:literal", "precise-r70:literal"))
                .toList();
    }

    /** Names may be parted by spaces or commas, and a bare name that is no variant, such as lbup, stands for them all. */
    private static List<String> select(List<String> words) {
        Methods known = Methods.standard();
        return words.stream()
                .filter(word -> !List.of(READER, DUEL, PROBLEMS).contains(word))
                .flatMap(Pattern.compile(",(?!nested)(?=[A-Za-z])")::splitAsStream)
                .map(name -> name.toLowerCase(Locale.ROOT))
                .flatMap(name -> {
                    List<String> family = known.variants().stream()
                            .filter(variant -> variant.startsWith(name + ":"))
                            .toList();
                    return family.isEmpty() || known.variants().contains(name)
                            ? Stream.of(known.canonical(name))
                            : family.stream();
                })
                .distinct()
                .toList();
    }

    private void measureSteps(String method) throws RunnerException {
        Cost cost = method.equals(Streams.FLOOR)
                ? Cost.constant(10)
                : Methods.standard().describe(method).cost();
        int[] streams = IntStream.range(0, STREAMS_WANTED.length)
                .map(leg -> {
                    double seconds = cost.seconds(Stretch.AROUND.get(leg).to());
                    return seconds > MOST_SECONDS
                            ? 0
                            : (int) Math.max(1, Math.min(STREAMS_WANTED[leg], SECONDS_A_STRETCH / seconds));
                })
                .toArray();
        String counts = IntStream.of(streams).mapToObj(Integer::toString).collect(Collectors.joining(","));
        RunResult run = jmh.run(
                        StepBenchmark.class, new Jmh.Pace(1500, 2, 250), options -> options.param("method", method)
                                .param("streams", counts))
                .get(0);
        for (int leg = 0; leg < streams.length && streams[leg] > 0; leg++) {
            Stretch near = Stretch.AROUND.get(leg);
            double steps = (double) streams[leg] * (near.to() - near.from());
            record(
                    method,
                    near,
                    Jmh.perStep(run, "nanosNear" + near.t(), steps),
                    Jmh.perStep(run, "bytesNear" + near.t(), steps).getMean());
            if (leg > 0) {
                record(
                        method,
                        Stretch.WHOLE.get(leg - 1),
                        Jmh.perStep(run, "nanosUpTo" + near.t(), (double) streams[leg] * near.t()),
                        Double.NaN);
            }
        }
    }

    private void measureStream(String method, Stretch stretch) throws RunnerException {
        RunResult run = jmh.run(
                        StreamBenchmark.class, new Jmh.Pace(1500, 1, 300), options -> options.param("method", method)
                                .param("distribution", stretch.distribution())
                                .param("steps", Integer.toString(stretch.t()))
                                .param("read", Boolean.toString(stretch.read()))
                                .param("population", Integer.toString(stretch.population())))
                .get(0);
        record(method, stretch, Jmh.perStep(run, "nanos", stretch.t()), Double.NaN);
    }

    private void record(String method, Stretch stretch, ListStatistics nanos, double bytes) {
        timings.add(new Timing(method, stretch, nanos.getMean(), nanos.getStandardDeviation(), bytes));
        System.err.println(method + " on " + stretch.title() + ", steps " + stretch.from() + " to " + stretch.to()
                + ": " + Numbers.duration(1e-9 * nanos.getMean()));
    }
}

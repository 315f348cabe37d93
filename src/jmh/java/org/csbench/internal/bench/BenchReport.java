package org.csbench.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.experiment.Machine;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.plot.Axis;
import org.csbench.internal.plot.Figure;
import org.csbench.internal.plot.Palette;
import org.csbench.internal.plot.Panel;
import org.csbench.internal.plot.Series;

/** The measurements of one benchmark run, as tables and a figure. */
record BenchReport(List<String> methods, List<Measurement> measurements) {
    static final List<String> DUELLISTS = List.of("up", "fast-up");

    private static final int FORMAT_VERSION = 1;
    private static final String BEGIN = "<!-- make bench rewrites from here -->\n";
    private static final String END = "<!-- to here -->";
    private static final int LINES_A_PANEL = 10;

    private Optional<Measurement> find(String method, Stretch stretch) {
        return measurements.stream()
                .filter(each -> each.method().equals(method) && each.stretch().equals(stretch))
                .findFirst();
    }

    String tables() {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "Measured on %s, with %d cores of %s. A dash is a stretch too slow to run.\n\n",
                Machine.JVM,
                Runtime.getRuntime().availableProcessors(),
                Machine.PROCESSOR));
        text.append("Mean cost of a step over a whole stream, in ns, and as a multiple of the floor:\n\n")
                .append("| method | 10,000 steps | × floor | 1,000,000 steps | × floor |\n|---|--:|--:|--:|--:|\n");
        for (String method :
                Stream.concat(Stream.of(Stretch.FLOOR), methods.stream()).toList()) {
            text.append(row(method, Stretch.WHOLE, found -> {
                double floor =
                        find(Stretch.FLOOR, found.stretch()).orElseThrow().nanos();
                return number(found.nanos()) + " ± " + number(found.deviation()) + " | "
                        + number(found.nanos() / floor);
            }));
        }
        find("up", Stretch.DUEL).ifPresent(slow -> {
            double fast = find("fast-up", Stretch.DUEL).orElseThrow().nanos();
            text.append("\nOver 100,000 steps `up` takes " + number(slow.nanos()) + " ns a step and `fast-up` "
                    + number(fast) + ", which is " + number(slow.nanos() / fast) + " times less.\n");
        });
        text.append("\nCost of a step near step t, in ns, and the bytes that it allocates:\n\n")
                .append("| method | t = 100 | bytes | t = 10,000 | bytes | t = 1,000,000 | bytes |\n")
                .append("|---|--:|--:|--:|--:|--:|--:|\n");
        for (String method : methods) {
            text.append(row(method, Stretch.AROUND, found -> number(found.nanos()) + " | " + number(found.bytes())));
        }
        return text.toString();
    }

    private String row(String method, List<Stretch> stretches, Function<Measurement, String> twoCells) {
        return stretches.stream()
                .map(stretch -> find(method, stretch).map(twoCells).orElse("– | –"))
                .collect(Collectors.joining(" | ", "| `" + method + "` | ", " |\n"));
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, value < 10 && value > 0 ? "%.1f" : "%,.0f", value);
    }

    void write(Path directory) throws IOException {
        Files.createDirectories(directory);
        WholeFile.write(
                directory.resolve("bench.csv"),
                measurements.stream()
                        .map(each -> String.format(
                                Locale.ROOT,
                                "\"%s\",%d,%d,%.2f,%.2f,%.3f,%d\n",
                                each.method(),
                                each.stretch().from(),
                                each.stretch().to(),
                                each.nanos(),
                                each.deviation(),
                                each.bytes(),
                                FORMAT_VERSION))
                        .collect(Collectors.joining("", "method,from,to,nanos,nanos_sd,bytes,format_version\n", "")));
        List<Panel> panels = new ArrayList<>();
        for (int first = 0; first < methods.size(); first += LINES_A_PANEL) {
            List<Series> lines = methods.stream()
                    .skip(first)
                    .limit(LINES_A_PANEL)
                    .map(this::line)
                    .toList();
            panels.add(new Panel("", Axis.log("step t"), Axis.log("ns a step").between(1, 1e6), lines)
                    .withHorizontal(
                            find(Stretch.FLOOR, Stretch.WHOLE.get(1))
                                    .orElseThrow()
                                    .nanos(),
                            ""));
        }
        Figure figure = Figure.grid(panels, 1)
                .withCaption("Cost of a step on Beta(1,3), by JMH. The grey line is one logarithm.");
        Figure.FORMATS.forEach(format -> figure.write(directory.resolve("bench." + format)));
    }

    private Series line(String method) {
        return Series.line(
                Methods.standard().describe(method).label(),
                Palette.of(method),
                Stretch.AROUND.stream().mapToDouble(Stretch::t).toArray(),
                Stretch.AROUND.stream()
                        .mapToDouble(stretch ->
                                find(method, stretch).map(Measurement::nanos).orElse(Double.NaN))
                        .toArray());
    }

    /** Replaces the tables in the manual, so that its figures are always those of one whole run. */
    static void publish(Path page, String tables) throws IOException {
        String text = Files.readString(page);
        int begin = text.indexOf(BEGIN);
        int end = text.indexOf(END);
        if (begin < 0 || end < begin) {
            throw new IOException(page + " lacks the comments that mark its tables");
        }
        WholeFile.write(page, text.substring(0, begin + BEGIN.length()) + tables + text.substring(end));
    }
}

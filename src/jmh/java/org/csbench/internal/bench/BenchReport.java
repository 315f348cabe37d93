package org.csbench.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.experiment.Machine;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.page.Block;
import org.csbench.internal.page.Markdown;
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
        List<Block> page = new ArrayList<>();
        page.add(new Block.Paragraph(
                "Measured on " + Machine.JVM + ", with " + Runtime.getRuntime().availableProcessors() + " cores of "
                        + Machine.PROCESSOR + ". A dash is a stretch too slow to run."));
        page.add(
                new Block.Paragraph("Mean cost of a step over a whole stream, in ns, and as a multiple of the floor:"));
        page.add(table(
                List.of("method", "10,000 steps", "× floor", "1,000,000 steps", "× floor"),
                Stream.concat(Stream.of(Stretch.FLOOR), methods.stream()),
                Stretch.WHOLE,
                found -> List.of(
                        number(found.nanos()) + " ± " + number(found.deviation()),
                        number(found.nanos()
                                / find(Stretch.FLOOR, found.stretch())
                                        .orElseThrow()
                                        .nanos()))));
        find("up", Stretch.DUEL).ifPresent(slow -> {
            double fast = find("fast-up", Stretch.DUEL).orElseThrow().nanos();
            page.add(new Block.Paragraph(
                    "Over 100,000 steps up takes " + number(slow.nanos()) + " ns a step and fast-up " + number(fast)
                            + ", which is " + number(slow.nanos() / fast) + " times less."));
        });
        page.add(new Block.Paragraph("Cost of a step near step t, in ns, and the bytes that it allocates:"));
        page.add(table(
                List.of("method", "t = 100", "bytes", "t = 10,000", "bytes", "t = 1,000,000", "bytes"),
                methods.stream(),
                Stretch.AROUND,
                found -> List.of(number(found.nanos()), number(found.bytes()))));
        return new Markdown().write(page);
    }

    private Block table(
            List<String> header,
            Stream<String> rows,
            List<Stretch> stretches,
            Function<Measurement, List<String>> twoCells) {
        return new Block.Table(
                header,
                1,
                rows.map(
                                method -> Stream.concat(
                                                Stream.of(method),
                                                stretches.stream()
                                                        .flatMap(stretch -> find(method, stretch)
                                                                .map(twoCells)
                                                                .orElse(List.of("–", "–"))
                                                                .stream()))
                                        .map(Block.Entry::of)
                                        .toList())
                        .toList());
    }

    private static String number(double value) {
        return value < 10 && value > 0 ? Numbers.fixed(value, 1) : Numbers.grouped(Math.round(value));
    }

    void write(Path directory) throws IOException {
        Files.createDirectories(directory);
        try (TableWriter csv =
                new TableWriter(directory.resolve("bench.csv"), "method,from,to,nanos,nanos_sd,bytes,format_version")) {
            for (Measurement each : measurements) {
                csv.text(each.method())
                        .whole(each.stretch().from())
                        .whole(each.stretch().to());
                csv.derived(each.nanos())
                        .derived(each.deviation())
                        .derived(each.bytes())
                        .whole(FORMAT_VERSION)
                        .endRow();
            }
            csv.commit();
        }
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

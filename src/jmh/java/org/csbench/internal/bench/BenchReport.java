package org.csbench.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.csbench.Methods;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.experiment.Machine;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableWriter;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Figure;
import org.csbench.internal.output.plot.Palette;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;

/** The measurements of one benchmark run, as tables and a figure. */
record BenchReport(List<String> methods, List<Timing> timings, int forks) {

    private static final int FORMAT_VERSION = 3;
    private static final String BEGIN = "<!-- make bench rewrites from here -->\n";
    private static final String END = "<!-- to here -->";
    private static final int LINES_A_PANEL = 10;

    private Optional<Timing> find(String method, Stretch stretch) {
        return timings.stream()
                .filter(each -> each.method().equals(method) && each.stretch().equals(stretch))
                .findFirst();
    }

    List<Block> tables() {
        List<Block> page = new ArrayList<>();
        page.add(new Block.Paragraph("Measured in " + Words.count(forks, "fork") + " of " + Machine.JVM + ", with "
                + Words.count(Runtime.getRuntime().availableProcessors(), "core") + " of " + Machine.PROCESSOR
                + ". A dash is a stretch that is too slow to run, or that the method does not take."));
        addTable(
                page,
                "Mean cost of a step over a whole stream of Beta(1,3), in ns, and as a multiple of the floor:",
                List.of("10,000 steps", "× floor", "1,000,000 steps", "× floor"),
                Stretch.WHOLE,
                found -> List.of(
                        spread(found.nanos(), found.deviation()),
                        number(found.nanos()
                                / find(Streams.FLOOR, found.stretch())
                                        .orElseThrow()
                                        .nanos())));
        addTable(
                page,
                "Mean cost of a step, in ns, over a million steps of Beta(1,3) of which only the last is read:",
                List.of("cost"),
                List.of(Stretch.UNREAD),
                found -> List.of(spread(found.nanos(), found.deviation())));
        addTable(
                page,
                "Mean cost of a step, in ns, over a million steps of the hardest streams:",
                Stretch.HARD.stream().map(Stretch::title).toList(),
                Stretch.HARD,
                found -> List.of(spread(found.nanos(), found.deviation())));
        addTable(
                page,
                "Mean cost of a step, in ns, over 20,000 draws without replacement:",
                Stretch.DRAWN.stream().map(Stretch::title).toList(),
                Stretch.DRAWN,
                found -> List.of(spread(found.nanos(), found.deviation())));
        addTable(
                page,
                "Mean cost of a step over 100,000 steps of Beta(1,3), in ns:",
                List.of("cost"),
                List.of(Stretch.DUEL),
                found -> List.of(spread(found.nanos(), found.deviation())));
        return page;
    }

    /** The manual leaves these to the figure and the CSV. */
    List<Block> nearSteps() {
        List<Block> page = new ArrayList<>();
        addTable(
                page,
                "Cost of a step near step t, in ns, and the bytes that it allocates:",
                List.of("t = 100", "bytes", "t = 10,000", "bytes", "t = 1,000,000", "bytes"),
                Stretch.AROUND,
                found -> List.of(number(found.nanos()), number(found.bytes())));
        return page;
    }

    /** A row for each method that was timed on any of the stretches, and no table if there is none. */
    private void addTable(
            List<Block> page,
            String caption,
            List<String> columns,
            List<Stretch> stretches,
            Function<Timing, List<String>> cells) {
        List<String> dashes = Collections.nCopies(columns.size() / stretches.size(), "–");
        List<List<Block.Entry>> rows = timings.stream()
                .filter(timing -> stretches.contains(timing.stretch()))
                .map(Timing::method)
                .distinct()
                .map(method -> Stream.concat(
                                Stream.of(method),
                                stretches.stream()
                                        .flatMap(stretch -> find(method, stretch).map(cells).orElse(dashes).stream()))
                        .map(Block.Entry::of)
                        .toList())
                .toList();
        if (!rows.isEmpty()) {
            page.add(new Block.Paragraph(caption));
            page.add(new Block.Table(
                    Stream.concat(Stream.of("method"), columns.stream()).toList(), 1, rows));
        }
    }

    /** A single iteration has no spread. */
    static String spread(double mean, double deviation) {
        return number(mean) + (Double.isNaN(deviation) ? "" : " ± " + number(deviation));
    }

    private static String number(double value) {
        return value < 10 && value > 0 ? Numbers.fixed(value, 1) : Numbers.grouped(Math.round(value));
    }

    void write(Path directory) throws IOException {
        Files.createDirectories(directory);
        try (TableWriter csv = new TableWriter(
                directory.resolve("bench.csv"),
                "method,from,to,nanos,nanos_sd,bytes,format_version,distribution,population,forks,read")) {
            for (Timing each : timings) {
                csv.text(each.method())
                        .whole(each.stretch().from())
                        .whole(each.stretch().to());
                csv.derived(each.nanos())
                        .derived(each.deviation())
                        .derived(each.bytes())
                        .whole(FORMAT_VERSION);
                csv.text(each.stretch().distribution())
                        .whole(each.stretch().population())
                        .whole(forks)
                        .whole(each.stretch().read() ? 1 : 0)
                        .endRow();
            }
            csv.commit();
        }
        if (methods.isEmpty()) {
            return;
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
                            find(Streams.FLOOR, Stretch.WHOLE.get(1))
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
                                find(method, stretch).map(Timing::nanos).orElse(Double.NaN))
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

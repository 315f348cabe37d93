package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.Side;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.compare.Allocation;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.analysis.compare.Comparison;
import org.csbench.internal.analysis.compare.GroupComparison;
import org.csbench.internal.analysis.compare.Metric;
import org.csbench.internal.analysis.compare.PairedComparison;
import org.csbench.internal.analysis.units.Join;
import org.csbench.internal.cli.data.Inputs.Feed;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.DataFile;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.reader.select.SelectedRows;
import org.jspecify.annotations.Nullable;

/** The arms of a comparison and their rows, from whichever shape the export has. */
final class ArmedRows {
    private final AnalysisCommand command;
    private final ArmOptions options;
    private final AnalysisRun run;
    private final Inputs inputs;
    private final Memory memory;
    private final String question;

    /** What a shape gives. Each of the metrics is a column that is compared on its own. */
    record Plan(List<String> metrics, Function<Metric, Comparison> comparison, Feed feed) {}

    /** The question is what a state must have been saved with, beside the shape. */
    ArmedRows(AnalysisCommand command, ArmOptions options, AnalysisRun run, String question) {
        this.command = command;
        this.run = run;
        this.question = question;
        this.options = options;

        inputs = run.inputs;
        memory = run.monitors.memory;
    }

    Plan plan(ArmOptions.Shape shape) {
        return switch (shape) {
            case GROUP_COLUMN, SOURCE_PER_ARM -> comparisonOf(grouped(shape));
            case PAIRED_COLUMNS -> pairedColumns();
            case JOINED_FILES -> joinedFiles();
            case LONG_PAIRS -> longPairs();
        };
    }

    /** Rows that each belong to one arm, with any shares that the user has stated. */
    record Grouped(Arms arms, @Nullable Allocation stated, Feed feed) {}

    Grouped grouped(ArmOptions.Shape shape) {
        return shape == ArmOptions.Shape.GROUP_COLUMN ? groupColumn() : sourcePerArm();
    }

    /** The arms that a state has, or else that are named, or else that the first rows have, until there are enough. */
    private Arms arms(List<String> named, Source source, Columns columns, int enough) {
        Optional<String> control = Optional.ofNullable(options.control);
        Arms known = Arms.recalled(memory, named, control);
        if (known == null && named.isEmpty()) {
            try (SelectedRows file = inputs.preview(source, columns)) {
                known = Arms.found(file, enough, control, run);
            }
        } else if (known == null) {
            known = Arms.stated(named, control);
        }
        boolean hasDirection = command.bets.side != Side.BOTH
                || Stream.of(command.stops.margin, command.stops.excluded)
                        .anyMatch(value -> value != null && value != 0);
        if (known.hasChanceControl && hasDirection) {
            throw new BadInputException(
                    "one side, or a margin, must not let the first row choose its direction; name the control with --control, among "
                            + Words.list(known.names()));
        }
        known.remember(memory);
        known.describe(run);
        return known;
    }

    private Columns columnsOf(Source source, @Nullable String group) {
        return inputs.columns(source, inputs.split(command.input.column, source), group);
    }

    private void requireDesign(String design, List<String> metrics) {
        memory.require("design", design + (metrics.size() > 1 ? " on " + String.join(",", metrics) : "") + question);
    }

    private Grouped groupColumn() {
        Source source = inputs.onlySource();
        Columns columns = columnsOf(source, options.group);
        Allocation stated = allocation();
        refuseIf(
                stated != null && !stated.names().isEmpty() && !options.names.isEmpty(),
                "--allocation names the arms already, so leave --arms out");
        requireDesign(stated == null ? "--group" : "--group with --allocation", columns.numbers());
        List<String> named = stated == null || stated.names().isEmpty() ? options.listed() : stated.names();
        int enough = inputs.isLive()
                ? Math.max(2, stated == null ? 0 : stated.weights().size())
                : Integer.MAX_VALUE;
        Arms known = arms(named, source, columns, enough);
        inputs.watchShares(known, columns.numbers().size(), memory);
        return new Grouped(known, stated, units(source, columns, () -> inputs.open(source, columns, false)));
    }

    private Feed units(Source source, Columns columns, Supplier<Observations> rows) {
        return new Feed(columns, () -> inputs.units(source.name(), rows.get(), columns, false, options.mixed != null));
    }

    private Grouped sourcePerArm() {
        List<Source> sources = options.perFile ? inputs.sources : sheets(inputs.onlySource());
        List<String> names = options.names.isEmpty() ? namesOf(sources) : options.listed();
        refuseIf(
                sources.size() < 2 || names.size() != sources.size(),
                "the arms are " + Words.list(namesOf(sources))
                        + "; there must be two or more, and --arms must have a name for each");
        Columns own = columnsOf(sources.get(0), null);
        Allocation stated = allocation();
        requireDesign(stated == null ? "--group" : "--group with --allocation", own.numbers());
        Feed feed = units(sources.get(0), withGroup(own), () -> together(sources, own, names, true));
        return new Grouped(arms(names, sources.get(0), own, 0), stated, feed);
    }

    /** A sheet that lacks the columns, such as a cover, is no arm. */
    private List<Source> sheets(Source workbook) {
        List<Source> tables = new ArrayList<>();
        for (String title : DataFile.sheets(workbook)) {
            Source sheet = workbook.onlySheet(title);
            List<String> numbers = inputs.split(command.input.column, sheet);
            try {
                inputs.preview(sheet, new Columns(numbers, null, null, List.of(), List.of(), false))
                        .close();
                tables.add(sheet);
            } catch (BadInputException noTable) {
                run.warn("a sheet is not taken as an arm: " + noTable.getMessage());
            }
        }
        return tables;
    }

    /** A file is named without its folder and its ending, if that tells the files apart. */
    private static List<String> namesOf(List<Source> sources) {
        List<String> stems = sources.stream()
                .map(source -> source.sheet() != null
                        ? source.sheet()
                        : source.name().replaceAll("^.*[/\\\\](?=.)|(?<=.)(\\.\\p{Alpha}\\w*)?(\\.gz)?$", ""))
                .toList();
        return Set.copyOf(stems).size() == stems.size()
                ? stems
                : sources.stream().map(Source::name).toList();
    }

    private Observations together(List<Source> sources, Columns own, List<String> names, boolean inTurn) {
        return Join.named(
                sources.stream().map(source -> inputs.open(source, own, true)).toList(), names, inTurn);
    }

    /** The columns of rows whose group is their file. */
    private static Columns withGroup(Columns own) {
        return new Columns(own.numbers(), own.count(), "", own.id(), own.where(), own.digested());
    }

    private @Nullable Allocation allocation() {
        return options.allocation == null ? null : Allocation.parse(options.allocation);
    }

    private Plan comparisonOf(Grouped data) {
        Arms known = data.arms();
        Allocation stated = data.stated();
        Map<Integer, Long> populations = command.bets.populations(known, run);
        refuseIf(
                stated != null && !populations.isEmpty(),
                "--allocation needs each row to be one unit that chance put in its arm, so it does not go with --population");
        double[] shares = stated == null ? null : stated.shares(known);
        if (shares != null) {
            memory.require(
                    "shares", DoubleStream.of(shares).mapToObj(Numbers::brief).collect(Collectors.joining(",")));
        }
        List<String> metrics = data.feed().columns().numbers();
        return new Plan(metrics, metric -> new GroupComparison(metric, known, shares, populations), data.feed());
    }

    private Plan pairedColumns() {
        Stream<String> typed = Stream.of(String.valueOf(options.paired).split(",", -1));
        List<String> names = distinct(typed.map(String::strip).toList(), "columns, as in --paired old,new");
        requireDesign("--paired " + String.join(",", names), List.of());
        return new Plan(
                List.of(""), metric -> new PairedComparison(metric, names), inputs.feed(inputs.onlySource(), names));
    }

    private Plan joinedFiles() {
        List<String> names = distinct(inputs.sources.stream().map(Source::name).toList(), "files");
        Columns own = columnsOf(inputs.sources.get(0), null);
        requireDesign(Words.count(names.size(), "joined file"), own.numbers());
        Feed scores = new Feed(withGroup(own), () -> together(inputs.sources, own, names, false));
        return pairs(names, row -> names.indexOf(row.group), scores, "give --arm-per-file");
    }

    private Plan longPairs() {
        Source source = inputs.onlySource();
        Columns columns = columnsOf(source, options.group);
        requireDesign("--paired-by-id", columns.numbers());
        Arms known = arms(options.listed(), source, columns, Integer.MAX_VALUE);
        Feed scores = new Feed(columns, () -> inputs.open(source, columns, false));
        return pairs(known.names(), known::indexOf, scores, "leave --paired-by-id out");
    }

    private Plan pairs(List<String> arms, ToIntFunction<Row> armOf, Feed scores, String ifUnrelated) {
        String file = inputs.sources.get(0).name();
        Columns columns = scores.columns();
        List<String> sideBySide =
                Collections.nCopies(arms.size() * columns.numbers().size(), "");
        Columns joined = new Columns(sideBySide, null, null, columns.id(), List.of(), false);
        Feed items = new Feed(joined, () -> {
            Observations rows = inputs.units(file, scores.rows().get(), columns, true, false);
            return Join.byId(file, rows, arms, armOf, joined, ifUnrelated).inOrder();
        });
        return new Plan(columns.numbers(), metric -> new PairedComparison(metric, arms), items);
    }

    private static List<String> distinct(List<String> names, String what) {

        refuseIf(
                names.size() < 2 || names.size() > Limits.GROUPS || !Words.areDistinct(names),
                "give from 2 to " + Limits.GROUPS + " different " + what);
        return names;
    }
}

package org.csbench.internal.cli.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.RunningTotals;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.analysis.signs.GrowthWatch;
import org.csbench.internal.analysis.signs.ShareDrift;
import org.csbench.internal.analysis.state.StateFile;
import org.csbench.internal.analysis.units.HeldRows;
import org.csbench.internal.analysis.units.Units;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.DataFile;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.RangeCheck;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.reader.select.SelectedRows;
import org.jspecify.annotations.Nullable;

/** The files of one run, on their way from rows to the units that an analysis takes. */
final class Inputs implements AutoCloseable {
    final List<Source> sources;
    private final AnalysisCommand command;
    private final UnitOptions units;
    private final ReadOptions options;
    private final List<Columns.Condition> filters;
    private final Notes notes;
    private final @Nullable StateFile state;
    private final @Nullable Runnable beforeWaiting;
    private final List<SelectedRows> files = new ArrayList<>();

    /** What each stage has to say once the rows have passed. */
    private final List<Runnable> reports = new ArrayList<>();

    private @Nullable List<String> id;
    private @Nullable Boolean durations;
    private @Nullable ShareDrift shares;

    /** Rows with these columns, which are read once the analysis has been set up. */
    record Feed(Columns columns, Supplier<Observations> rows) {}

    Inputs(
            AnalysisCommand command,
            List<Source> sources,
            ReadOptions options,
            List<Columns.Condition> filters,
            @Nullable StateFile state,
            Notes notes,
            Runnable flush) {
        this.command = command;
        this.sources = sources;
        this.state = state;
        this.notes = notes;
        units = command.units;
        this.options = options;
        this.filters = filters;
        beforeWaiting = command.awaitsRows() ? flush : null;
    }

    /** Several Parquet files are the parts of one table. */
    Source onlySource() {
        if (sources.size() == 1) {
            return sources.get(0);
        }
        List<Path> parts =
                sources.stream().flatMap(source -> source.files().stream()).toList();
        if (sources.stream().noneMatch(Source::isPipe)
                && parts.stream().allMatch(DataFile::isParquet)
                && Set.copyOf(parts).size() == parts.size()) {
            notes.note("the " + parts.size() + " Parquet files are read as the parts of one table");
            return Source.ofParts(sources.get(0).name() + " and the other parts", parts);
        }
        throw new BadInputException(
                "give one file, not "
                        + Words.list(sources.stream().map(Source::name).toList())
                        + "; only compare and quantile take several, without --group or --paired: with --id if they score the same items, or else with --arm-per-file");
    }

    /** The columns of a list, unless one column has the whole of it as its name. */
    List<String> split(String list, Source source) {
        if (!list.contains(",") || DataFile.hasColumn(source, options, list)) {
            return List.of(list);
        }
        List<String> names = Stream.of(list.split(",", -1)).map(String::strip).toList();
        if (!Words.areDistinct(names)) {
            throw new BadInputException(Words.quote(list) + " is neither a column nor a list of different columns");
        }
        return names;
    }

    Columns columns(Source source, List<String> numbers, @Nullable String group) {
        if (id == null) {
            id = units.id == null ? List.of() : split(units.id, source);
            if (state != null && id.size() > 1) {
                state.require("id", Words.fold(String.join(",", id)));
            }
        }
        boolean digested = state != null && (id.isEmpty() || state.hasInputsWithoutIds());
        return new Columns(numbers, units.count, group, id, filters, digested);
    }

    /** A first look at a file, of which nothing is said. */
    SelectedRows preview(Source source, Columns columns) {
        return DataFile.open(source.preview(), options, columns, Notes.NONE, beforeWaiting);
    }

    /** The rows of a file as they stand. Where there are several, a remark names its own. */
    Observations open(Source source, Columns columns, boolean isOneOfSeveral) {
        Notes about = isOneOfSeveral ? about(source) : notes;
        SelectedRows file = DataFile.open(source, options, columns, about, beforeWaiting);
        files.add(file);
        reports.add(() -> file.report(about));
        return new Observations() {
            private boolean hasUnit;

            @Override
            public @Nullable Row next() {
                Row row = file.next();
                if (row != null && state != null) {
                    file.requireLastingId();
                }
                if (!hasUnit && row != null && (file.readsDurations() || isBare(row.numbers[0]))) {
                    hasUnit = true;
                    requireOneUnit(row, file.readsDurations());
                }
                return row;
            }
        };
    }

    /** Whether a value is not one that --fill or --map gave, and so shows that its file has no unit. */
    private boolean isBare(double value) {
        return !Objects.equals(options.fill, value) && !options.words.containsValue(value);
    }

    /** Durations are read as seconds, and bare numbers may be in any unit. */
    private void requireOneUnit(Row row, boolean areDurations) {
        if (durations != null && durations != areDurations) {
            throw row.fault("one file holds durations and another bare numbers, whose unit is not known");
        }
        durations = areDurations;
        if (state != null) {
            state.requireUnit(areDurations);
        }
    }

    private Notes about(Source source) {
        String named = Matcher.quoteReplacement(": " + source.name() + ": ");
        return Notes.of(remark -> notes.say(remark.replaceFirst(": ", named)), notes::trusts);
    }

    /** The numbers of one file, which pass a check and then become one row for each unit, if units are named. */
    Feed feed(Source source, List<String> numbers, UnaryOperator<Observations> check) {
        Columns columns = columns(source, numbers, null);
        return new Feed(
                columns, () -> units(source.name(), check.apply(open(source, columns, false)), columns, false, false));
    }

    Feed feed(Source source, List<String> numbers) {
        return feed(source, numbers, rows -> rows);
    }

    /** One row for each unit, or for each item in each arm, if they are named. */
    Observations units(String name, Observations raw, Columns columns, boolean areItems, boolean dropsMixed) {
        Observations rows = raw;
        if (units.areTotals() && !units.cumulative) {
            rows = new GrowthWatch(rows, notes);
        }
        if (state != null) {
            rows = state.ids.asSaved(
                    units.cumulative ? rows : state.guard(rows, !columns.id().isEmpty()), units.areTotals());
        }
        if (columns.id().isEmpty()) {
            return rows;
        }
        Units.Scope scope = areItems ? Units.Scope.ITEM : units.areTotals() ? Units.Scope.PERIOD : Units.Scope.UNIT;
        Units named = new Units(
                name, rows, columns, new Units.Rule(scope, units.fold, dropsMixed, isLive()), new RangeCheck(options));
        reports.add(() -> named.report(notes));
        return named;
    }

    /** Whether the rows are followed on a pipe that may never end. */
    boolean isLive() {
        return sources.stream().anyMatch(Source::isPipe) && command.input.shuffle == null && command.awaitsRows();
    }

    /** Has the arms' shares tested along the rows, and on from those of a state. */
    void watchShares(Arms arms, int metrics, Memory memory) {
        ShareDrift test =
                new ShareDrift(arms.names(), arms::indexOf, metrics, command.problem.equals(Estimand.MEAN), notes);
        memory.followFromNow("shares by period", test::exchange);
        shares = test;
    }

    /** The units in the order in which the analysis is to take them, without those that it has counted. */
    Observations inOrder(Observations rows, Columns columns, Analysis analysis, Monitors monitors) {
        if (units.cumulative) {
            RunningTotals added = new RunningTotals(rows, analysis);
            reports.add(() -> added.report(notes));
            return tested(added);
        }
        String name = sources.get(0).name();
        Long seed = command.input.shuffle;
        Observations ordered = seed == null
                ? tested(rows)
                : HeldRows.of(name, tested(rows), columns, "--shuffle").shuffled(seed);
        List<RowSequence> whole = monitors.wholeStreams();
        // Rows that go to several arms, or that name a category, are not what such a sequence will be given.
        if (!whole.isEmpty()
                && columns.group() == null
                && whole.get(0).width <= columns.numbers().size()) {
            HeldRows held = HeldRows.of(name, ordered, columns, "this method");
            whole.forEach(sequence -> sequence.foresee(held.numbers(sequence.width)));
            return held.inOrder();
        }
        return state == null || columns.id().isEmpty() ? ordered : state.ids.unseen(ordered);
    }

    private Observations tested(Observations rows) {
        return shares == null ? rows : shares.over(rows, row -> state == null || state.ids.isNew(row));
    }

    void report() {
        reports.forEach(Runnable::run);
    }

    /** Also lets go of the ids, so that a run that is out of memory can say so. */
    @Override
    public void close() {
        reports.clear();
        files.forEach(SelectedRows::close);
        files.clear();
    }
}

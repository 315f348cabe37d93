package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.Watch;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.analysis.output.When;
import org.csbench.internal.analysis.picture.IntervalPicture;
import org.csbench.internal.analysis.picture.Picture;
import org.csbench.internal.analysis.state.StateFile;
import org.csbench.internal.cli.common.StandardOutput;
import org.csbench.internal.cli.data.Inputs.Feed;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.ResolvedMethod;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.select.Observations;
import org.csbench.spi.Feature;
import org.jspecify.annotations.Nullable;

/** One pass of a command over a user's data. As notes go to standard error, it keeps them in order with the rows. */
final class AnalysisRun implements Notes, AutoCloseable {
    final Inputs inputs;
    final Monitors monitors;

    /** The estimates that a survey has found, against which a stop is checked. */
    private final Map<String, Double> wholeFile;

    private final AnalysisCommand command;
    private final boolean isSurvey;
    private final RowWriter writer;
    private final When when;
    private final @Nullable StateFile state;

    /** A survey says nothing and saves nothing, but refuses as the run itself would. */
    AnalysisRun(AnalysisCommand command, List<Source> sources, boolean isSurvey, Map<String, Double> wholeFile) {
        this.command = command;
        this.isSurvey = isSurvey;
        this.wholeFile = wholeFile;
        writer = new RowWriter(command.output.format, command.terminal.standardOutput());
        when = command.output.when();
        ReadOptions options = command.readOptions();
        List<Columns.Condition> filters = command.input.filters();
        refuseIf(command.allowRepeat && command.state == null, "--allow-repeat needs --state");
        boolean fromPipe = sources.stream().anyMatch(Source::isPipe);
        state = command.state == null ? null : new StateFile(command.state, fromPipe, command.allowRepeat, this);
        inputs = new Inputs(command, sources, options, filters, state, this, writer::flush);
        monitors = new Monitors(state == null ? Memory.NONE : state, command.units.areTotals());
    }

    @Override
    public void say(String remark) {
        if (!isSurvey) {
            writer.flush();
            command.terminal.standardError().println(remark);
        }
    }

    @Override
    public boolean trusts(Sign sign) {
        return command.trusted.contains(sign);
    }

    /** The methods that are named, or else a state's, or else the default. A state must have the same ones and design. */
    List<ChosenMethod> methods(Options design) {
        Catalogue known = new Catalogue(command.registry.methods(), command.problem);
        List<String> named =
                command.namedMethods().stream().map(known::canonical).toList();
        String saved = monitors.memory.setting("method");
        String usual = known.estimand().usualMethod(command.bets.hasPopulation() ? design.withPopulation(1) : design);
        List<String> names = named.isEmpty()
                ? List.of(Objects.requireNonNullElse(saved, usual).split(" and ", -1))
                : named;
        // Any method gives the estimates, so a survey spares itself one that may be slow.
        List<String> running = isSurvey && saved == null && !named.isEmpty() ? List.of(command.cheapest(usual)) : names;
        List<ResolvedMethod> resolved =
                running.stream().distinct().map(known::choose).toList();
        requireSettings(resolved.stream().map(ResolvedMethod::name).toList(), design);
        long seed = resolved.stream().anyMatch(method -> method.info().has(Feature.RANDOMISED)) ? seed() : 0;
        List<ChosenMethod> methods = resolved.stream()
                .map(method -> new ChosenMethod(known.estimand(), method, seed, onStraying(!named.isEmpty())))
                .toList();
        for (ChosenMethod method : methods) {
            refuseIf(
                    state != null && !method.info().has(Feature.STATE),
                    method.name() + " cannot save its state, so it cannot run with --state");
            method.warnIfInvalid(this);
        }
        if (methods.size() > 1) {
            note("each method's guarantee is its own; choosing the narrowest after seeing them voids it");
        }
        if (!monitors.totals
                && methods.stream().anyMatch(method -> method.info().cost().grows())) {
            OptionalLong rows = inputs.sources.get(0).estimateLines();
            methods.forEach(method -> method.warnIfSlow(rows, this));
        }
        return methods;
    }

    /** After a shuffle the order is not to blame, and a survey that runs past a stop leaves the verdict to the run itself. */
    private ChosenMethod.OnStraying onStraying(boolean isNamed) {
        if (isNamed) {
            return isSurvey ? ChosenMethod.OnStraying.REPORT : ChosenMethod.OnStraying.OFFER_ANOTHER;
        }
        boolean isChance = command.input.shuffle != null && !monitors.memory.isResumed();
        return isChance || (isSurvey && command.hasStopRule())
                ? ChosenMethod.OnStraying.REPORT
                : ChosenMethod.OnStraying.REFUSE;
    }

    private void requireSettings(List<String> names, Options design) {
        Memory memory = monitors.memory;
        UnitOptions units = command.units;
        memory.require("command", command.name());
        String counted = monitors.totals ? "totals by --count" : "rates by --count";
        String rows = units.cumulative ? "totals so far by --cumulative" : counted;
        memory.require("rows", units.count == null ? "single values" : rows);
        memory.require("method", String.join(" and ", names.stream().sorted().toList()));
        memory.require("delta", Numbers.typed(design.delta()));
        memory.require("side", design.side().name().toLowerCase(Locale.ROOT));
        OptionalDouble nullMean = design.nullMean();
        memory.require("null", nullMean.isEmpty() ? "none" : Numbers.typed(nullMean.getAsDouble()));
        if (units.fold != null) {
            memory.require("per-id", units.fold.name().toLowerCase(Locale.ROOT));
        }
    }

    /** The user's seed, or else the state's, or else a new one. */
    private long seed() {
        String saved = monitors.memory.setting("seed");
        Long seed = command.bets.seed;
        if (seed == null && saved == null) {
            seed = new SecureRandom().nextLong(Long.MAX_VALUE);
            note("drew --seed " + seed
                    + " for the randomised method; running again until the result suits voids the guarantee");
        }
        long chosen = seed == null ? Long.parseLong(saved) : seed;
        monitors.memory.require("seed", Long.toString(chosen));
        return chosen;
    }

    /** Watches an analysis whose picture is of its intervals, with a line at the value that is asked about. */
    void watch(Analysis analysis, Feed feed, StopRule stop) {
        Double marked = command.stops.margin != null ? command.stops.margin : stop.excluded();
        watch(analysis, feed, stop, () -> new IntervalPicture(analysis.intervals(), command.input.column, marked));
    }

    /** Feeds the rows to the analysis, then draws it, says what the files held, and saves the state. */
    void watch(Analysis analysis, Feed feed, StopRule stop, Supplier<Picture> drawing) {
        Observations units = feed.rows().get();
        if (state != null) {
            command.source(feed.columns()).forEach(state::requireSource);
        }
        Observations rows = inputs.inOrder(units, feed.columns(), analysis, monitors);
        if (isSurvey) {
            wholeFile.putAll(Watch.survey(analysis, rows, this));
            return;
        }
        long start = analysis.count();
        Path plot = command.output.plot;
        Picture picture = plot == null ? null : drawing.get();
        try {
            new Watch(analysis, when, stop, writer, this, command.input.shuffle != null, wholeFile)
                    .run(rows, picture == null ? Trace.none() : picture.trace());
            if (picture != null && plot != null) {
                picture.write(plot, command.delta);
            }
            inputs.report();
        } catch (StandardOutput.WriteFailure failure) {
            // Otherwise a closed pipe would count as success.
            throw state == null
                    ? failure
                    : new IllegalStateException(failure.getMessage() + "; the state was not saved", failure);
        } catch (OutOfMemoryError full) {
            if (state == null) {
                throw full;
            }
            inputs.close();
            throw new IllegalStateException(
                    "out of memory, so the state was not saved; give Java more, as in java -Xmx4g", full);
        }
        if (state != null) {
            state.save(start, analysis.count());
        }
    }

    @Override
    public void close() {
        try (monitors;
                state) {
            inputs.close();
        }
    }
}

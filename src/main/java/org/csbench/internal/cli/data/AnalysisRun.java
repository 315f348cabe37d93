package org.csbench.internal.cli.data;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.csbench.Methods;
import org.csbench.Side;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.Watch;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.analysis.output.When;
import org.csbench.internal.analysis.picture.Picture;
import org.csbench.internal.analysis.state.StateFile;
import org.csbench.internal.cli.common.StandardOutput;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.SelectedRows;
import org.csbench.spi.Feature;
import org.jspecify.annotations.Nullable;

/** One run of a command that reads a user's data. As notes go to standard error, it keeps them in order with the rows. */
final class AnalysisRun implements Notes, AutoCloseable {
    final Inputs inputs;
    final Monitors monitors;
    private final AnalysisCommand command;
    private final InputOptions input;
    private final RowWriter writer;
    private final When when;
    private final @Nullable StateFile state;

    AnalysisRun(AnalysisCommand command) {
        this.command = command;
        input = command.input;
        writer = new RowWriter(command.output.format, command.terminal.standardOutput());
        when = command.output.when();
        List<Source> sources = input.sources(command.terminal);
        ReadOptions options = command.readOptions();
        List<Columns.Condition> filters = input.filters();
        state = command.openState(sources.stream().anyMatch(Source::isPipe), this);
        inputs = new Inputs(command, sources, options, filters, state, this, writer::flush);
        monitors = new Monitors(state == null ? Memory.NONE : state);
    }

    @Override
    public void say(String remark) {
        writer.flush();
        command.terminal.standardError().println(remark);
    }

    @Override
    public void doubt(Sign sign, String seenAndRemedy) {
        if (!command.trusted.contains(sign)) {
            Notes.super.doubt(sign, seenAndRemedy);
        }
    }

    /** The chosen methods. A state must have been saved with the same ones, and the same design. */
    List<ChosenMethod> methods(StreamDesign design) {
        Methods registry = command.registry.methods();
        Catalogue known = new Catalogue(registry, command.problem);
        List<String> names = (command.methodNames.isEmpty() ? List.of(command.usualMethod) : command.methodNames)
                .stream().map(known::canonical).distinct().toList();
        requireSettings(names, design);
        long seed = names.stream().anyMatch(name -> known.describe(name).has(Feature.RANDOMISED)) ? seed() : 0;
        List<ChosenMethod> methods = names.stream()
                .map(name -> new ChosenMethod(name, known.describe(name), registry, seed))
                .toList();
        for (ChosenMethod method : methods) {
            if (state != null && !method.info().has(Feature.STATE)) {
                throw new BadInputException(method.name() + " cannot save its state, so it cannot run with --state");
            }
            method.warnIfInvalid(this);
        }
        if (methods.size() > 1) {
            note("each method's guarantee is its own; choosing the narrowest after seeing them voids it");
        }
        if (!design.totals()
                && methods.stream().anyMatch(method -> method.info().cost().grows())) {
            OptionalLong rows = inputs.sources.get(0).estimateLines();
            methods.forEach(method -> method.warnIfSlow(rows, this));
        }
        return methods;
    }

    private void requireSettings(List<String> names, StreamDesign design) {
        Memory memory = monitors.memory();
        memory.require("command", command.name());
        memory.require(
                "rows",
                command.units.cumulative
                        ? "totals so far by --cumulative"
                        : design.totals()
                                ? "totals by --count"
                                : command.units.count != null ? "rates by --count" : "single values");
        memory.require("method", String.join(" and ", names.stream().sorted().toList()));
        memory.require("delta", Numbers.typed(design.delta()));
        memory.require("side", design.side().name().toLowerCase(Locale.ROOT));
        memory.require("null", design.nullMean() == null ? "none" : Numbers.typed(design.nullMean()));
        if (command.units.fold != null) {
            memory.require("per-id", command.units.fold.name().toLowerCase(Locale.ROOT));
        }
    }

    /** The user's seed, or else the state's, or else a new one. */
    private long seed() {
        String saved = monitors.memory().setting("seed");
        Long seed = command.bets.seed;
        if (seed == null && saved == null) {
            seed = new SecureRandom().nextLong(Long.MAX_VALUE);
            note("drew --seed " + seed
                    + " for the randomised method; running again until the result suits voids the guarantee");
        }
        long chosen = seed == null ? Long.parseLong(saved) : seed;
        monitors.memory().require("seed", Long.toString(chosen));
        return chosen;
    }

    /** The arms that a state has, or else that are named, or else that the first rows have, until there are enough. */
    Arms arms(List<String> named, @Nullable String wantedControl, Source source, Columns columns, int enough) {
        Optional<String> control = Optional.ofNullable(wantedControl);
        Arms known = Arms.recalled(monitors.memory(), named, control);
        if (known == null && named.isEmpty()) {
            try (SelectedRows file = inputs.preview(source, columns)) {
                known = Arms.found(file, enough, control);
            }
        } else if (known == null) {
            known = Arms.stated(named, control);
        }
        if (known.hasChanceControl && command.bets.side != Side.BOTH) {
            throw new BadInputException(
                    "a one-sided test must not let the first row choose its direction; name the control with --control, among "
                            + Words.list(known.names()));
        }
        known.remember(monitors.memory());
        known.describe(this);
        return known;
    }

    /** Feeds the rows to the analysis, then draws it, says what the files held, and saves the state. */
    void watch(Analysis analysis, Observations rows, Columns columns, StopRule stop, Supplier<Picture> drawing) {
        long start = analysis.count();
        Path plot = command.output.plot;
        Picture picture = plot == null ? null : drawing.get();
        try {
            new Watch(analysis, when, stop, writer, this, input.shuffle != null)
                    .run(
                            inputs.inOrder(rows, columns, analysis, monitors),
                            picture == null ? Trace.none() : picture.trace());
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

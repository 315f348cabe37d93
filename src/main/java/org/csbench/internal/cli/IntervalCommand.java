package org.csbench.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.csbench.SequenceBuilder;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Intervals;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.picture.IntervalPicture;
import org.csbench.internal.analysis.state.StateFile;
import org.csbench.internal.reader.DataFile;
import org.csbench.internal.reader.Observations;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "interval",
        description = "Give an interval for a column's mean that holds at all steps at once.",
        footer = {
            "",
            "Examples:",
            "  csbench sample beta:1,3 --size 1000 | csbench interval - --every 250",
            "  csbench interval ratings.csv --column stars --range 1,5 --stop-width 0.1"
        })
final class IntervalCommand extends AnalysisCommand {
    @Mixin
    private DesignOptions design;

    @Mixin
    private StopOptions stopping;

    @Option(
            names = "--null",
            paramLabel = "M",
            converter = Converters.Finite.class,
            description = "Add the e-value and the anytime-valid p-value against the mean M.")
    private @Nullable Double nullMean;

    @Option(
            names = "--state",
            paramLabel = "FILE",
            description = "Carry on from this file if it exists, and save to it at the end.")
    private @Nullable Path statePath;

    @Option(names = "--allow-repeat", description = "Accept an input that equals one the state has counted.")
    private boolean allowRepeat;

    @Override
    void analyse(Session session) {
        if (allowRepeat && statePath == null) {
            throw new BadInputException("--allow-repeat needs --state");
        }
        StopRule stop = stopping.rule(input.range);

        List<ChosenMethod> methods =
                session.methods(builder -> design.apply(nullMean == null ? builder : builder.nullMean(nullMean)));
        StateFile state = statePath == null ? null : new StateFile(statePath, methods, allowRepeat);
        Intervals intervals = new Intervals(
                methods,
                state == null ? method -> method.start(SequenceBuilder::build) : state::resume,
                design.population(),
                nullMean != null);
        DataFile.Columns columns = DataFile.Columns.one(input.column);
        Double marked = nullMean != null ? nullMean : stop.excluded();
        try (DataFile file = session.open(session.source, columns, session)) {
            Observations rows = session.inOrder(state == null ? file : state.guard(file, session), columns);
            session.watch(intervals, rows, stop, () -> new IntervalPicture(intervals.tracks(), input.column, marked));
            file.report();
        } catch (StandardOutput.WriteFailure failure) {
            if (state != null) {
                // Otherwise a closed pipe would count as success.
                throw new IllegalStateException(failure.getMessage() + "; the state was not saved", failure);
            }
            throw failure;
        }
        if (state != null) {
            state.save(intervals, session);
        }
    }
}

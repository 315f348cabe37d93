package org.csbench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.csbench.ConfidenceSequence;
import org.csbench.Methods;
import org.csbench.SequenceBuilder;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.ShuffledRows;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.Watch;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.analysis.output.When;
import org.csbench.internal.analysis.picture.Picture;
import org.csbench.internal.reader.DataFile;
import org.csbench.internal.reader.Observations;
import org.csbench.internal.reader.Source;
import org.csbench.internal.text.Notes;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the commands that read a user's data share: their options, and the path from file to rows and picture. */
abstract class AnalysisCommand implements Callable<Integer> {
    private static final String DEFAULT_METHOD = "fast-up";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "A name from 'csbench methods' (default " + DEFAULT_METHOD + "). Repeat it to see several.")
    private List<String> methodNames = new ArrayList<>();

    @Option(
            names = "--delta",
            paramLabel = "D",
            converter = Converters.Finite.class,
            description = "The probability that the mean is ever excluded (default 0.05).")
    double delta = 0.05;

    @Mixin
    InputOptions input;

    @Mixin
    OutputOptions output;

    @Mixin
    private MethodOptions registry;

    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    abstract void analyse(Session session);

    @Override
    public final Integer call() {
        if (output.plot != null) {
            Picture.requireWritable(output.plot);
        }
        Session session = new Session();
        try {
            analyse(session);
        } finally {
            session.started.forEach(ConfidenceSequence::close);
        }
        return 0;
    }

    /** One run of a command. As notes go to standard error, it keeps them in order with the rows. */
    final class Session implements Notes {
        private final List<ConfidenceSequence> started = new ArrayList<>();
        final Source source = input.source(main);
        private final RowWriter writer = new RowWriter(output.format, main.standardOutput());
        private final When when = output.when();

        @Override
        public void say(String remark) {
            writer.flush();
            spec.commandLine().getErr().println(remark);
        }

        /** The chosen methods, with δ, the range and a command's own further settings. */
        List<ChosenMethod> methods(UnaryOperator<SequenceBuilder> settings) {
            Methods known = registry.methods();
            List<ChosenMethod> methods = (methodNames.isEmpty() ? List.of(DEFAULT_METHOD) : methodNames)
                    .stream()
                            .map(known::canonical)
                            .distinct()
                            .map(name -> new ChosenMethod(
                                    name,
                                    known.describe(name),
                                    settings.apply(known.builder(name)
                                            .delta(delta)
                                            .range(input.range.lower(), input.range.upper())),
                                    started))
                            .toList();
            methods.forEach(method -> method.warnIfInvalid(this));
            if (methods.size() > 1) {
                note("each method's guarantee is its own; choosing the narrowest after seeing them voids it");
            }
            if (methods.stream().anyMatch(method -> method.info().cost().grows())) {
                OptionalLong rows = source.estimateLines();
                methods.forEach(method -> method.warnIfSlow(rows, this));
            }
            return methods;
        }

        DataFile open(Source from, DataFile.Columns columns, Notes notes) {
            return DataFile.open(from, input.readOptions(), columns, notes, writer::flush);
        }

        Observations inOrder(Observations rows, DataFile.Columns columns) {
            return input.shuffle == null ? rows : new ShuffledRows(source.name(), rows, columns, input.shuffle);
        }

        void watch(Analysis analysis, Observations rows, StopRule stop, Supplier<Picture> drawing) {
            Watch watch = new Watch(analysis, when, stop, writer, this, input.shuffle != null);
            Path plot = output.plot;
            if (plot == null) {
                watch.run(rows, Trace.none());
                return;
            }
            Picture picture = drawing.get();
            watch.run(rows, picture.trace());
            picture.write(plot, delta);
        }
    }
}

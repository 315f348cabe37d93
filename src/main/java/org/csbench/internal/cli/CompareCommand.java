package org.csbench.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.csbench.Interval;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.compare.Allocation;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.analysis.compare.Comparison;
import org.csbench.internal.analysis.compare.GroupComparison;
import org.csbench.internal.analysis.compare.PairedComparison;
import org.csbench.internal.analysis.picture.IntervalPicture;
import org.csbench.internal.reader.DataFile;
import org.csbench.internal.reader.Replay;
import org.csbench.internal.reader.Source;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Compare the arms of an A/B test, or paired scores, with intervals that hold at all steps.",
        footer = {
            "",
            "Examples:",
            "  csbench compare test.csv --group variant --column converted --allocation equal",
            "  csbench compare scores.csv --paired old,new --stop-excludes 0"
        })
final class CompareCommand extends AnalysisCommand {
    @Option(names = "--group", paramLabel = "COLUMN", description = "The column that names each row's arm.")
    private @Nullable String group;

    @Option(
            names = "--control",
            paramLabel = "ARM",
            description = "The arm that the others are set against (default: one named control, or else the first).")
    private @Nullable String control;

    @Option(
            names = "--arms",
            paramLabel = "ARM",
            split = ",",
            description = "All the arms. Needed on a live pipe with more than two.")
    private List<String> arms = new ArrayList<>();

    @Option(
            names = "--allocation",
            paramLabel = "SHARES",
            description = "Each row was assigned at random with these probabilities: equal, or a=0.9,b=0.1."
                    + " This narrows the difference.")
    private @Nullable String allocation;

    @Option(
            names = "--paired",
            paramLabel = "A,B",
            description = "Two columns that score the same items. The difference is B - A.")
    private @Nullable String paired;

    @Mixin
    private StopOptions stopping;

    @Override
    void analyse(Session session) {
        StopRule stop = stopping.rule(new Interval(-input.range.width(), input.range.width()));
        if (paired != null) {
            comparePairs(session, List.of(paired.split(",", -1)), stop);
        } else if (group != null && !input.column.isEmpty() && !group.isEmpty()) {
            compareGroups(session, new DataFile.Columns(List.of(input.column), Optional.of(group)), stop);
        } else {
            throw new BadInputException("compare needs --group COLUMN with --column NAME, or --paired A,B");
        }
    }

    private void comparePairs(Session session, List<String> typed, StopRule stop) {
        List<String> names = stripped(typed);
        if (group != null || control != null || allocation != null || !arms.isEmpty() || !input.column.isEmpty()) {
            throw new BadInputException(
                    "--paired does not go with --group, --column, --control, --arms or --allocation");
        }
        if (names.size() != 2 || names.contains("") || names.get(0).equals(names.get(1))) {
            throw new BadInputException("--paired needs two different columns, as in --paired old,new");
        }
        Comparison comparison =
                new PairedComparison(session.methods(UnaryOperator.identity()), names, input.range, delta);
        run(session, session.source, new DataFile.Columns(names, Optional.empty()), comparison, stop);
    }

    private void compareGroups(Session session, DataFile.Columns columns, StopRule stop) {
        List<ChosenMethod> methods = session.methods(UnaryOperator.identity());
        Optional<Allocation> shares = Optional.ofNullable(allocation).map(Allocation::parse);
        List<String> named = shares.map(Allocation::names).orElse(List.of());
        if (!named.isEmpty() && !arms.isEmpty()) {
            throw new BadInputException("--allocation names the arms already, so leave --arms out");
        }
        Source source = session.source;
        Arms known;
        if (named.isEmpty() && arms.isEmpty()) {
            boolean live =
                    source.file() == null && input.shuffle == null && (stop.isSet() || output.printsBeforeTheEnd());
            int expected =
                    Math.max(2, shares.map(stated -> stated.weights().size()).orElse(0));
            source = Replay.twice(source);
            try (DataFile file = session.open(source, columns, Notes.NONE)) {
                known = Arms.found(file, live ? expected : Integer.MAX_VALUE, Optional.ofNullable(control));
            }
        } else {
            known = Arms.stated(named.isEmpty() ? stripped(arms) : named, Optional.ofNullable(control));
        }
        Comparison comparison = new GroupComparison(methods, known, shares, input.range, delta);
        known.describe(session);
        run(session, source, columns, comparison, stop);
    }

    private void run(Session session, Source source, DataFile.Columns columns, Comparison comparison, StopRule stop) {
        try (DataFile file = session.open(source, columns, session)) {
            session.watch(
                    comparison,
                    session.inOrder(file, columns),
                    stop,
                    () -> new IntervalPicture(comparison.tracks(), input.column, stop.excluded()));
            file.report();
        }
    }

    private static List<String> stripped(List<String> names) {
        return names.stream().map(String::strip).toList();
    }
}

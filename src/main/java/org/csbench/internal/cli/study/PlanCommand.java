package org.csbench.internal.cli.study;

import static org.csbench.internal.core.text.Guards.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.internal.cli.common.Converters;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.planning.Planner;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plan",
        description = "Say how many observations you will need, by simulation.",
        footer = {
            "",
            "Examples:",
            "  csbench plan --rate 0.1 --width 0.02",
            "  csbench plan --rate 0.1 --difference 0.02",
            "  csbench plan pilot.csv --column stars --range 1,5 --width 0.2"
        })
public final class PlanCommand extends StudyCommand {
    @Parameters(arity = "0..1", paramLabel = "PILOT", description = "A file of earlier data, to draw from.")
    private @Nullable String pilot;

    @Option(names = "--column", paramLabel = "NAME", description = "The pilot's column, if it has several.")
    private String column = "";

    @Option(
            names = "--rate",
            paramLabel = "P",
            converter = Converters.Finite.class,
            description = "Yes-or-no data with this share of yes, in place of a pilot.")
    private @Nullable Double rate;

    @Option(
            names = "--distribution",
            paramLabel = "D",
            description = "A distribution of 'csbench sample', in place of a pilot.")
    private @Nullable String distribution;

    @Option(
            names = "--range",
            paramLabel = "LO,HI",
            converter = Converters.Range.class,
            description = "The least and greatest value possible (default 0,1).")
    private Interval range = new Interval(0, 1);

    @Option(
            names = "--width",
            paramLabel = "W",
            converter = Converters.Finite.class,
            description = "Until the interval is narrower than this.")
    private @Nullable Double width;

    @Option(
            names = "--difference",
            paramLabel = "D",
            converter = Converters.Finite.class,
            description = "Until 'compare --allocation equal' gives a verdict on two arms whose means differ by this.")
    private @Nullable Double difference;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "May be repeated (default: stakes, ladder, sided-up and fast-up).")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--delta",
            paramLabel = "D",
            converter = Converters.Finite.class,
            description = "The probability that the mean is ever excluded (default 0.05).")
    private double delta = 0.05;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private MethodOptions registry;

    @Override
    public Integer call() {
        require(delta > 0 && delta < 1, "--delta must be above 0 and below 1");
        require(Double.isFinite(range.width()), "--range must be finite for a simulation");
        require((width == null) != (difference == null), "give either --width or --difference");
        require(
                width == null || (width > 0 && width < range.width()),
                "--width must be above 0 and below that of the range");
        require(difference == null || difference != 0, "--difference cannot be 0, since equal arms give no verdict");
        Workload.Executor executor = Progress.onThreads(threads.count(), err());
        String arms = difference == null ? "" : "two-arms:" + Numbers.exact(difference / range.width()) + ",";
        List<Planner.Answer> answers = new Planner(registry.registry(), delta, executor)
                .simulate(
                        arms + source(),
                        width == null ? OptionalDouble.empty() : OptionalDouble.of(width / range.width()),
                        methods.isEmpty() ? List.of("stakes", "ladder", "sided-up", "fast-up") : methods);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("method", "median", "90th percentile")));
        answers.forEach(answer -> rows.add(List.of(answer.method(), steps(answer, 50), steps(answer, 90))));
        out().print(TextTable.of(rows, 1));
        out().flush();
        err().println("note: from " + answers.get(0).stops().runs() + " simulated streams"
                + (difference == null ? "" : "; the counts are of both arms together")
                + (pilot == null ? "" : "; a pilot that lacks the rare large values makes them too low"));
        return 0;
    }

    private String source() {
        require(
                Stream.of(pilot, rate, distribution).filter(Objects::nonNull).count() == 1,
                "give one of a pilot file, --rate and --distribution");
        if (rate != null) {
            require(rate >= 0 && rate <= 1, "--rate must be from 0 to 1");
            return "bernoulli:" + Numbers.exact(rate);
        }
        require(
                pilot == null || !(pilot + column).matches(".*[,{}].*"),
                "a pilot's file and column cannot have a comma or a brace in their names; give the column by its position");
        String bounds = Numbers.exact(range.lower()) + "," + Numbers.exact(range.upper());
        return distribution != null ? distribution : "resample:" + pilot + "," + column + "," + bounds;
    }

    private static String steps(Planner.Answer answer, int percent) {
        double steps = answer.stops().percentile(percent);
        return Double.isNaN(steps) ? "not reached" : Long.toString((long) steps);
    }
}

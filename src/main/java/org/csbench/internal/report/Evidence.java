package org.csbench.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Manifest;
import org.csbench.internal.results.Tables;
import org.csbench.internal.text.BadInputException;

/** The summaries of some widths results, as the figures that claims are judged by. */
final class Evidence {
    /** Every method's curve on one distribution. */
    record Case(Experiment experiment, Experiment.Origin source, Curves curves) {
        Curves.Curve curve(String method) {
            Curves.Curve curve = curves.of(source.name(), experiment.deltas().get(0), method, "");
            if (curve.column("t").length == 0) {
                throw new BadInputException(
                        "the result '" + experiment.name() + "' has no rows for " + method + " on " + source.name());
            }
            return curve;
        }

        boolean binary() {
            return source.name().startsWith("bernoulli");
        }

        /** One method's value over another's, at a step. */
        double ratio(String column, String method, String reference, double t) {
            return curve(method).at(t, column) / curve(reference).at(t, column);
        }

        /** The steps that both methods recorded. */
        DoubleStream steps(String method, String other) {
            double end = curve(other).last("t");
            return DoubleStream.of(curve(method).column("t")).filter(t -> t <= end);
        }

        /** The greatest distance between two methods' endpoints, up to a step. */
        double distance(String method, String other, double until) {
            return steps(method, other)
                    .filter(t -> t <= until)
                    .flatMap(t -> Stream.of("lower", "upper")
                            .mapToDouble(end -> Math.abs(
                                    curve(method).at(t, end) - curve(other).at(t, end))))
                    .max()
                    .orElse(Double.NaN);
        }

        /** The first recorded step from which one method has always taken less time than another, or infinity. */
        double fasterFrom(String method, String other) {
            double lastSlower = steps(method, other)
                    .filter(t -> !(ratio("seconds", method, other, t) < 1))
                    .max()
                    .orElse(0);
            return steps(method, other).filter(t -> t > lastSlower).min().orElse(Double.POSITIVE_INFINITY);
        }

        /** The least-squares slope of log time on log t, from a step on. */
        double slope(String method, double from) {
            double[] steps = steps(method, method).filter(t -> t >= from).toArray();
            double centre = DoubleStream.of(steps).map(Math::log).average().orElse(Double.NaN);
            return DoubleStream.of(steps)
                            .map(t -> (Math.log(t) - centre)
                                    * Math.log(curve(method).at(t, "seconds")))
                            .sum()
                    / DoubleStream.of(steps)
                            .map(t -> Math.pow(Math.log(t) - centre, 2))
                            .sum();
        }
    }

    private final List<Case> cases;

    private Evidence(List<Case> cases) {
        this.cases = cases;
    }

    static Evidence read(Path root, String... names) {
        List<Case> cases = new ArrayList<>();
        for (String name : names) {
            Experiment experiment = Manifest.read(root.resolve(name)).experiment();
            Curves curves = new Curves(
                    root.resolve(name).resolve(Tables.SUMMARY),
                    experiment,
                    "",
                    List.of("t", "lower", "upper", "width", "seconds", "gap", "ratio"),
                    (distribution, method) -> true);
            experiment.distributions().forEach(source -> cases.add(new Case(experiment, source, curves)));
        }
        return new Evidence(cases);
    }

    List<Case> cases() {
        return cases;
    }

    Evidence where(Predicate<Case> wanted) {
        return new Evidence(cases.stream().filter(wanted).toList());
    }

    /** The least and greatest of a figure, over the distributions and some methods. NaN in any makes both NaN. */
    DoubleSummaryStatistics span(List<String> methods, ToDoubleBiFunction<Case, String> figure) {
        return cases.stream()
                .flatMapToDouble(one -> methods.stream().mapToDouble(method -> figure.applyAsDouble(one, method)))
                .summaryStatistics();
    }
}

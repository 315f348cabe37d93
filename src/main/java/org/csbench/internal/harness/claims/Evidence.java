package org.csbench.internal.harness.claims;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The summaries of some widths results, as the figures that claims are judged by. */
record Evidence(List<Case> cases) {
    /** Every method's curve on one distribution. */
    record Case(Experiment experiment, Experiment.Origin source, Curves curves) {
        Table curve(String method) {
            Table curve = curves.of(experiment.designs().get(0), method, source.name());
            if (curve.isEmpty()) {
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
            return Curves.at(curve(method), t, column) / Curves.at(curve(reference), t, column);
        }

        /** The steps that both recorded, with the second's column renamed {@code other}. */
        Table beside(String column, String method, String other) {
            Table second = curve(other).selectColumns("t", column);
            second.column(column).setName("other");
            return curve(method).joinOn("t").with(second).join();
        }

        /** The greatest distance between two methods' endpoints, up to a step. */
        double distance(String method, String other, double until) {
            return Stream.of("lower", "upper")
                    .flatMap(end -> beside(end, method, other).stream()
                            .filter(row -> row.getDouble("t") <= until)
                            .map(row -> Math.abs(row.getDouble(end) - row.getDouble("other"))))
                    .reduce(Math::max)
                    .orElse(Double.NaN);
        }

        /** The first recorded step from which one method has always taken less time than another, or infinity. */
        double fasterFrom(String method, String other) {
            double from = Double.POSITIVE_INFINITY;
            for (Row row : beside("seconds", method, other).sortAscendingOn("t")) {
                boolean faster = row.getDouble("seconds") < row.getDouble("other");
                from = faster ? Math.min(from, row.getDouble("t")) : Double.POSITIVE_INFINITY;
            }
            return from;
        }

        /** The least-squares slope of log time on log t, from a step on. */
        double slope(String method, double from) {
            SimpleRegression fit = new SimpleRegression();
            curve(method).stream()
                    .filter(row -> row.getDouble("t") >= from)
                    .forEach(row -> fit.addData(Math.log(row.getDouble("t")), Math.log(row.getDouble("seconds"))));
            return fit.getSlope();
        }
    }

    static Evidence read(Path root, String... names) {
        List<Case> cases = new ArrayList<>();
        for (String name : names) {
            Experiment experiment = Manifest.read(root.resolve(name)).experiment();
            Curves curves = Curves.ofSummary(
                    root.resolve(name), experiment, "t", "lower", "upper", "width", "seconds", "gap", "ratio");
            experiment.distributions().forEach(source -> cases.add(new Case(experiment, source, curves)));
        }
        return new Evidence(cases);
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

package org.csbench.internal.harness.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.csbench.Methods;
import org.csbench.spi.Feature;

/**
 * Runs every check on a method. All but the one on cost are seeded, and give the same findings each time, unless a
 * whole-stream method is so slow that they must be cut short.
 */
public final class Soundness {
    private record Check(String name, Function<Subject, Finding> run) {}

    private static final List<Check> SEEDED = List.of(
            new Check("bounds", StreamChecks::bounds),
            new Check("degenerate streams", StreamChecks::degenerate),
            new Check("nesting", StreamChecks::nesting),
            new Check("determinism", StreamChecks::determinism),
            new Check("look-ahead", LookAhead::check),
            new Check("surviving means", SurvivingMeans::check),
            new Check("exact coverage", ExactValidity::coverage),
            new Check("exact wealth", ExactValidity::wealth),
            new Check("simulated coverage", SimulatedCoverage::check));

    private Soundness() {}

    /** Reports each finding as it is made, and tells whether none was a fault. */
    public static boolean check(Methods methods, String name, Consumer<Finding> report) {
        return check(methods, name, System::nanoTime, report);
    }

    /** The same, with the clock of nanoseconds by which the method is timed. */
    public static boolean check(Methods methods, String name, LongSupplier clock, Consumer<Finding> report) {
        Check cost = new Check("cost", subject -> new CostGrowth(subject, clock).check());
        return faults(subject(methods, name), List.of(cost), report).isEmpty();
    }

    /** The findings that make a method unsound, in about two seconds. Its cost, which never does, is not measured. */
    public static List<Finding> faults(Methods methods, String name) {
        return faults(subject(methods, name).inHaste(), List.of(), finding -> {});
    }

    private static Subject subject(Methods methods, String name) {
        return Subject.of(methods.builder(name), methods.describe(name));
    }

    private static List<Finding> faults(Subject subject, List<Check> further, Consumer<Finding> report) {
        List<Check> checks = new ArrayList<>(SEEDED);
        if (subject.info().has(Feature.PLAN) && !subject.planned()) {

            SEEDED.forEach(check ->
                    checks.add(new Check(check.name() + ", planned", check.run().compose(Subject::withPlan))));
        }
        if (subject.info().has(Feature.INVALID)) {
            checks.add(new Check("guarantee", unused -> Finding.fault("the method declares that it has none")));
        }
        checks.addAll(further);
        List<Finding> faults = new ArrayList<>();
        for (Check check : checks) {
            Finding finding = run(check, subject).named(check.name());
            report.accept(finding);
            if (finding.outcome() == Finding.Outcome.FAIL) {
                faults.add(finding);
            }
            // The later checks would only repeat a failure to run at all.
            if (finding.detail().startsWith(StreamChecks.THREW)) {
                break;
            }
        }
        return faults;
    }

    private static Finding run(Check check, Subject subject) {
        try {
            return check.run().apply(subject);
        } catch (RuntimeException failure) {
            return Finding.fault(StreamChecks.threw(failure));
        }
    }
}

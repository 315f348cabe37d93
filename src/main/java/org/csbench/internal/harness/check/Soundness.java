package org.csbench.internal.harness.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Toy;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/**
 * Runs every check on a method of any problem. They are seeded, and give the same findings each time,
 * unless a whole-stream method is so slow that they must be cut short.
 */
public final class Soundness {
    /** One that needs a law runs on every toy, and any other on the first toy with each set of options. */
    private record Check(String name, boolean needsLaw, Function<Subject, Finding> run) {}

    private static final List<Check> SEEDED = List.of(
            new Check("bounds", false, StreamChecks::bounds),
            new Check("degenerate streams", false, StreamChecks::degenerate),
            new Check("nesting", false, StreamChecks::nesting),
            new Check("determinism", false, StreamChecks::determinism),
            new Check("look-ahead", false, LookAhead::check),
            new Check("surviving means", false, SurvivingMeans::check),
            new Check("drift coverage", false, StreamChecks::drift),
            new Check("exact coverage", true, Validity::exactCoverage),
            new Check("exact wealth", true, Validity::exactWealth),
            new Check("simulated coverage", true, Validity::simulatedCoverage));

    private Soundness() {}

    /** Reports each finding as it is made, and gives them all. A setting with which the method cannot run is refused. */
    public static List<Finding> check(Problem problem, String method, Consumer<Finding> report) {
        List<Subject> subjects = subjects(problem, method, 1);
        if (method.contains(":")) {
            StreamChecks.failureOnAll(subjects.get(0)).ifPresent(failure -> {
                throw new BadInputException("method '" + method + "' runs on no stream with this setting: " + failure);
            });
        }
        return run(subjects, report);
    }

    /** The findings that make a method unsound, in a few seconds. One that declares a slow start gets a quarter of the streams. */
    public static List<Finding> faults(Problem problem, String method) {
        MethodInfo info = problem.describe(method);
        boolean slow = !info.has(Feature.EXTERNAL) && info.cost().seconds(10) > 1e-4;
        try {
            return run(subjects(problem, method, slow ? 0.25 : 1), finding -> {}).stream()
                    .filter(Finding::isFault)
                    .toList();
        } catch (RuntimeException cannotStart) {
            return List.of(Finding.fault(StreamChecks.threw(cannotStart)));
        }
    }

    /** The method on each toy whose options it takes. One that takes none is refused, for the first one's reason. */
    static List<Subject> subjects(Problem problem, String method, double share) {
        List<Subject> subjects = new ArrayList<>();
        List<IllegalArgumentException> refusals = new ArrayList<>();
        for (Toy toy : problem.testbed().toys()) {
            try {
                Subject subject = Subject.of(problem, method, toy, share);
                subject.forSteps(toy.steps()).setup().start().close();
                subjects.add(subject);
            } catch (IllegalArgumentException declined) {
                refusals.add(declined);
            }
        }
        if (subjects.isEmpty()) {
            throw refusals.get(0);
        }
        return subjects;
    }

    private static List<Finding> run(List<Subject> subjects, Consumer<Finding> report) {
        Subject first = subjects.get(0);
        List<Check> checks = new ArrayList<>(SEEDED);
        if (first.has(Feature.PLAN) && !first.planned()) {
            SEEDED.forEach(check -> checks.add(new Check(
                    check.name() + ", planned", check.needsLaw(), check.run().compose(Subject::withPlan))));
        }
        if (first.has(Feature.INVALID)) {
            checks.add(new Check("guarantee", false, unused -> Finding.fault("the method declares that it has none")));
        }

        List<Finding> findings = new ArrayList<>();
        for (Check check : checks) {
            Finding finding = worst(check, subjects).named(check.name());
            report.accept(finding);
            findings.add(finding);
            // The later checks would only repeat a failure to run at all.
            if (finding.detail().startsWith(StreamChecks.THREW)) {
                break;
            }
        }
        return findings;
    }

    /** The first finding of the worst kind. */
    private static Finding worst(Check check, List<Subject> subjects) {
        Set<Options> seen = new HashSet<>();
        Finding worst = Finding.skip("");
        for (Subject subject : subjects) {
            if (!worst.isFault() && (seen.add(subject.toy().options()) || check.needsLaw())) {
                Finding finding = attempt(check, subject);
                worst = worst.detail().isEmpty() || finding.outcome().compareTo(worst.outcome()) > 0 ? finding : worst;
            }
        }
        return worst;
    }

    private static Finding attempt(Check check, Subject subject) {
        try {
            return check.run().apply(subject).on(subject.toy());
        } catch (RuntimeException failure) {
            return Finding.fault(StreamChecks.threw(failure));
        }
    }
}

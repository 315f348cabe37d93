package org.csbench.internal.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.csbench.Methods;

/** Runs every check on a method. All but the one on cost are seeded, and give the same findings each time. */
public final class Soundness {
    private Soundness() {}

    /** Reports each finding as it is made, and tells whether none was a fault. */
    public static boolean check(Methods methods, String name, Consumer<Finding> report) {
        Subject subject = new Subject(methods.builder(name), methods.describe(name));
        List<Function<Subject, Finding>> checks = List.of(
                StreamChecks::bounds,
                StreamChecks::degenerate,
                StreamChecks::nesting,
                StreamChecks::determinism,
                ExactValidity::coverage,
                ExactValidity::wealth,
                SimulatedCoverage::check,
                CostGrowth::check);
        boolean sound = true;
        for (Function<Subject, Finding> check : checks) {
            Finding finding = check.apply(subject);
            report.accept(finding);
            sound &= finding.outcome() != Finding.Outcome.FAIL;
            // The later checks would only repeat a failure to run at all.
            if (finding.detail().startsWith(StreamChecks.THREW)) {
                break;
            }
        }
        return sound;
    }
}

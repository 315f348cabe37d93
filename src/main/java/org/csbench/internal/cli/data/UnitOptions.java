package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import org.csbench.internal.analysis.units.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a row stands for. */
final class UnitOptions {
    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            description =
                    "The column that names each row's unit, such as a user, or A,B if it takes two. An id may come only once.")
    @Nullable
    String id;

    @Option(
            names = "--per-id",
            paramLabel = "FOLD",
            description = "Fold the rows of an id into one: first, mean, max or sum. ")
    Units.@Nullable Fold fold;

    @Option(
            names = "--count",
            paramLabel = "COLUMN",
            description =
                    "Each row holds the successes out of this many independent yes-or-no trials. With --per-id mean, each id's rate is one value.")
    @Nullable
    String count;

    @Option(names = "--cumulative", description = "With --count: each row holds its arm's totals so far.")
    boolean cumulative;

    /** Whether the observations are trials, and not units with their own rates. */
    boolean areTotals() {
        return count != null && fold == null;
    }

    void check(InputOptions input) {
        refuseIf("".equals(id) || "".equals(count), "--id and --count need the name of a column");
        refuseIf(fold != null && id == null, "--per-id needs --id COLUMN");

        refuseIf(
                count != null && (input.setsBounds() || (fold != null && fold != Units.Fold.MEAN)),
                "--count is for trials that are each 0 or 1, so it does not go with --range, --clip, or any --per-id but mean");
        refuseIf(
                cumulative && (!areTotals() || input.shuffle != null),
                "--cumulative needs --count COLUMN, and does not go with --per-id or --shuffle");
    }
}

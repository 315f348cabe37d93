package org.csbench.internal.cli;

import org.csbench.Interval;
import org.csbench.internal.analysis.units.Units;
import org.csbench.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a row stands for. */
final class UnitOptions {
    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            description = "The column that names each row's unit, such as a user. An id may come only once.")
    @Nullable
    String id;

    @Option(names = "--per-id", paramLabel = "first|mean|max", description = "Fold the rows of an id into one.")
    Units.@Nullable Fold fold;

    @Option(
            names = "--count",
            paramLabel = "COLUMN",
            description = "Each row holds the successes out of this many yes-or-no trials.")
    @Nullable
    String count;

    void check(InputOptions input) {
        if ("".equals(id) || "".equals(count)) {
            throw new BadInputException("--id and --count need the name of a column");
        }
        if (fold != null && id == null) {
            throw new BadInputException("--per-id needs --id COLUMN");
        }
        if (count != null && (fold != null || input.clip || !input.range.equals(new Interval(0, 1)))) {
            throw new BadInputException(
                    "--count is for trials that are each 0 or 1, so it does not go with --range, --clip or --per-id");
        }
    }
}

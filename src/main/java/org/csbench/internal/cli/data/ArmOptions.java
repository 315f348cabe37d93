package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a file has its arms. */
final class ArmOptions {
    @Option(names = "--group", paramLabel = "COLUMN", description = "The column that names each row's arm.")
    @Nullable
    String group;

    @Option(names = "--arm-per-file", description = "Each file is an arm, with its own units.")
    boolean perFile;

    @Option(names = "--arm-per-sheet", description = "Each sheet of the workbook is an arm.")
    boolean perSheet;

    @Option(
            names = "--paired",
            paramLabel = "A,B,...",
            description = "Columns that score the same items. Each is set against the first.")
    @Nullable
    String paired;

    @Option(
            names = "--paired-by-id",
            description = "With --group and --id: each item has a row, and a score, in every arm.")
    boolean pairedById;

    @Option(
            names = "--control",
            paramLabel = "ARM",
            description = "The arm that the others are set against (default: one named control, or else the first).")
    @Nullable
    String control;

    @Option(
            names = "--arms",
            paramLabel = "ARM",
            split = ",",
            description =
                    "All the arms. Needed on a live pipe with more than two. It also names files or sheets, in order.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--allocation",
            paramLabel = "SHARES",
            description =
                    "Each row was assigned at random with these probabilities: equal, or a=0.9,b=0.1. This narrows the difference, and tests the counts.")
    @Nullable
    String allocation;

    @Option(
            names = "--mixed",
            paramLabel = "drop",
            description = "With --id: leave out the units that are in two arms.")
    @Nullable
    Mixed mixed;

    enum Mixed {
        DROP
    }

    /** The ways in which arms come. */
    enum Shape {
        GROUP_COLUMN,
        SOURCE_PER_ARM,
        PAIRED_COLUMNS,
        JOINED_FILES,
        LONG_PAIRS;

        boolean isPaired() {
            return this != GROUP_COLUMN && this != SOURCE_PER_ARM;
        }
    }

    List<String> listed() {
        return names.stream().map(String::strip).toList();
    }

    /** Refuses options that do not make one shape. */
    Shape shape(InputOptions input, UnitOptions units) {
        Shape shape = chosen(input, units);
        refuseIf(
                shape == Shape.PAIRED_COLUMNS && (group != null || !input.column.isEmpty() || perFile || perSheet),
                "--paired does not go with --group, --column, --arm-per-file or --arm-per-sheet");
        refuseIf(
                shape == Shape.SOURCE_PER_ARM
                        && (group != null || (perFile && perSheet) || (perSheet && input.sheet != null)),
                "give only one of --group, --arm-per-file and --arm-per-sheet, and the last without --sheet");
        refuseIf(
                pairedById && (shape != Shape.LONG_PAIRS || units.id == null),
                "--paired-by-id needs --group and --id; to pair files by item, give --id alone");
        refuseIf(
                shape.isPaired() && (allocation != null || mixed != null || units.areTotals()),
                "a comparison of pairs does not go with --allocation, --mixed or --count");
        refuseIf(shape == Shape.PAIRED_COLUMNS && units.count != null, "--paired does not go with --count");
        refuseIf(
                (shape == Shape.PAIRED_COLUMNS || shape == Shape.JOINED_FILES) && (control != null || !names.isEmpty()),
                "the first column or file is the control, so this does not go with --control or --arms");
        refuseIf(
                mixed != null && (units.id == null || units.areTotals()),
                "--mixed needs --id COLUMN, and does not go with totals");
        refuseIf(
                allocation != null && units.areTotals() && input.shuffle != null,
                "--allocation tests totals period by period, so leave --shuffle out");
        refuseIf(
                allocation != null && shape == Shape.SOURCE_PER_ARM && !units.areTotals() && input.shuffle == null,
                "--allocation needs the order in which chance gave out the arms, which separate files or sheets have lost; give --shuffle 1");
        return shape;
    }

    private Shape chosen(InputOptions input, UnitOptions units) {
        if (paired != null) {
            return Shape.PAIRED_COLUMNS;
        }
        if (perFile || perSheet) {
            return Shape.SOURCE_PER_ARM;
        }
        if (!input.column.isEmpty() && group != null && !group.isEmpty()) {
            return pairedById ? Shape.LONG_PAIRS : Shape.GROUP_COLUMN;
        }
        refuseIf(
                input.column.isEmpty() || input.files.size() == 1,
                "compare needs --paired A,B, or else --column NAME and the arms: --group COLUMN, --arm-per-sheet, --arm-per-file, or several files with --id COLUMN");
        refuseIf(
                units.id == null,
                "if the files score the same items, name the items' column with --id; if each has its own units, give --arm-per-file");
        return Shape.JOINED_FILES;
    }
}

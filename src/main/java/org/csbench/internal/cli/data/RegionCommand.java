package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.ArrayList;
import java.util.List;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.picture.RegionPicture;
import org.csbench.internal.analysis.problems.Coordinates;
import org.csbench.internal.analysis.problems.Regions;
import org.csbench.internal.analysis.units.Units;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Csv;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        name = "region",
        description =
                "Give a region for the means of several columns, or the shares of some categories, that holds at all steps.",
        footer = {
            "",
            "Examples:",
            "  csbench region scores.csv --column speed,style,accuracy --range 1,5 --size",
            "  csbench region ballots.csv --column vote --categories Ash,Birch,Cedar --population 5000 --stop-leads Ash"
        })
public final class RegionCommand extends AnalysisCommand {
    private enum Missing {
        WORST
    }

    @Option(names = "--shares", description = "The columns of each row add up to 1.")
    private boolean shares;

    @Option(
            names = "--categories",
            paramLabel = "A,B,C",
            description =
                    "The one column holds one of these in each row, and nothing else. Put a name that has a comma in double quotes.")
    private @Nullable String categories;

    @Option(
            names = "--missing",
            paramLabel = "worst",
            description = "With --categories: count a missing value against each end of each interval.")
    private @Nullable Missing missing;

    @Option(
            names = "--scalar",
            paramLabel = "NAME",
            description =
                    "The method for one mean under box and facets. Without --method and this, it is facets over stakes.")
    private @Nullable String scalar;

    @Option(
            names = "--size",
            description = "Add the side of a cube with the region's volume, in up to five free coordinates.")
    private boolean size;

    @Option(
            names = "--stop-leads",
            paramLabel = "NAME",
            description = "Stop as soon as this coordinate is above every other.")
    private @Nullable String leader;

    @Option(
            names = "--axes",
            paramLabel = "A,B",
            description = "The two coordinates for --plot (default: the triangle of three shares, or the first two).")
    private @Nullable String axes;

    RegionCommand() {
        super("vector");
    }

    @Override
    void adapt(CommandSpec spec) {

        remove(spec, "--null", "--side", "--count", "--cumulative", "--stop-excludes");
        describe(
                spec,
                "--column",
                "The columns A,B,C, by name or by position from 1; or the one that holds --categories.");
        describe(
                spec,
                "--range",
                "The least and greatest value possible in any column, known before the data (default 0,1).");
        describe(spec, "--stop-width", "Stop as soon as every coordinate and difference has a width of at most W.");
    }

    @Override
    boolean hasStopRule() {
        return super.hasStopRule() || leader != null;
    }

    @Override
    ReadOptions readOptions() {
        ReadOptions typed = super.readOptions();
        refuseIf(Double.isInfinite(input.range.width()), "the columns need a top; give --range one, and --clip");
        refuseIf(
                (shares || categories != null) && input.setsBounds(),
                "shares and categories take no --range or --clip");
        if (categories == null) {
            refuseIf(missing != null, "--missing worst needs --categories");
            return typed;
        }
        refuseIf(
                typed.fill != null
                        || (units.fold != null && units.fold != Units.Fold.FIRST)
                        || typed.words.values().stream().anyMatch(number -> !number.isNaN()),
                "categories are no numbers, so they take no --fill, no --per-id but first, and no --map but WORD=NA");
        refuseIf(missing != null && typed.skipMissing, "give --missing worst or --skip-missing, not both");
        List<String> listed = names("--categories", categories);
        List<String> mapped = typed.words.keySet().stream().map(Words::fold).toList();
        refuseIf(
                listed.stream().map(Words::fold).anyMatch(mapped::contains),
                "a word cannot be both in --categories and in --map");
        return typed.forCategories(listed, missing != null);
    }

    private static List<String> names(String option, String list) {
        List<String> names = Csv.cells(list);
        refuseIf(
                names.size() < 2 || !Words.areDistinct(names),
                option + " needs two different names or more, with commas between, but is " + Words.quote(list));
        return names;
    }

    @Override
    void analyse(AnalysisRun run) {
        Source source = run.inputs.onlySource();
        List<String> listed = categories == null
                ? names("without --categories, --column", input.column)
                : names("--categories", categories);
        List<String> all = new ArrayList<>(listed);
        if (missing != null) {
            all.add("(missing)");
        }
        Coordinates coordinates = new Coordinates(all, listed.size(), shares || categories != null, categories != null);
        List<Integer> shown = axes == null
                ? List.of()
                : names("--axes", axes).stream()
                        .map(name -> coordinates.indexOf(name, "--axes"))
                        .toList();
        refuseIf(
                axes != null && (shown.size() > 2 || output.plot == null),
                "--axes takes two coordinates, and needs --plot");
        Options design = design(bets.population());
        var methods = run.methods(design);
        run.monitors.memory.require(categories == null ? "columns" : "categories", Words.fold(String.join(",", all)));
        int leading = leader == null ? -1 : coordinates.indexOf(leader, "--stop-leads");
        Regions analysis = new Regions(coordinates, methods, design, size, leading, run.monitors);
        Inputs.Feed feed =
                run.inputs.feed(source, categories == null ? listed : List.of(input.column), coordinates::checked);
        StopRule stop = new StopRule(stops.rule(input.range).width(), null, leader);
        run.watch(analysis, feed, stop, () -> new RegionPicture(analysis, shown));
    }

    @Override
    List<String> namedMethods() {
        if (scalar == null) {
            return methodNames;
        }
        List<String> typed = methodNames.isEmpty() ? List.of("facets") : methodNames;
        List<String> names = typed.stream()
                .map(name -> name.strip().matches("(?i)box|facets") ? name + ":" + scalar : name)
                .toList();
        refuseIf(names.equals(typed), "--scalar is for --method box or facets");
        return names;
    }

    @Override
    String cheapest(String usual) {
        return usual.replace("facets", "box");
    }
}

package org.csbench.internal.analysis.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.Region;
import org.csbench.RegionSequence;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** A region for the mean of several columns or categories, shown by its extent along each coordinate and each difference. */
public final class Regions extends Analysis {
    public final Coordinates coordinates;
    public final List<ChosenMethod> methods;
    public final StreamDesign design;

    private final boolean sized;
    private final int leader;
    private final List<RegionSequence> sequences = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final double[] category;

    /** The powers of ten, once a picture has asked for them. */
    private final SortedMap<Long, Moment> kept = new TreeMap<>();

    private long nextKept = Long.MAX_VALUE;

    /** What was printed last. */
    private List<NamedInterval> written = List.of();

    /** Each method's region at one step, and the sample mean. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Moment(List<Region> regions, double[] mean) {}

    /** A coordinate, less another unless that is −1. */
    private record Line(int first, int second) {}

    private record Reading(long count, double mean, Interval interval) implements Bounds {
        @Override
        public @Nullable Interval driftProof() {
            return null;
        }
    }

    /** The leader is the coordinate that a stop rule names, or −1. */
    public Regions(
            Coordinates coordinates,
            List<ChosenMethod> methods,
            StreamDesign design,
            boolean sized,
            int leader,
            Monitors monitors) {
        this.coordinates = coordinates;
        this.methods = methods;
        this.design = design;
        this.sized = sized;
        this.leader = leader;
        category = new double[coordinates.names().size()];
        methods.forEach(method ->
                sequences.add(monitors.sequence(method.name(), settings(method)::build, settings(method)::resume)));
        IntStream.range(0, category.length).forEach(i -> lines.add(new Line(i, -1)));
        for (int i = 0; i < coordinates.listed(); i++) {
            for (int j = i + 1; j < coordinates.listed(); j++) {
                lines.add(new Line(i, j));
            }
        }
    }

    private RegionSequence.Builder settings(ChosenMethod method) {
        RegionSequence.Builder settings = RegionSequence.builder(method.registry(), method.name(), category.length)
                .delta(design.delta())
                .range(design.range().lower(), design.range().upper())
                .seed(method.seed());
        settings = coordinates.areShares() ? settings.shares() : settings;
        settings = design.plan() == null ? settings : settings.plan(design.plan());
        return design.population() == null ? settings : settings.population(design.population());
    }

    @Override
    public long count() {
        return sequences.get(0).count();
    }

    private double[] mean() {
        return sequences.get(0).mean();
    }

    @Override
    public void observe(Row row) {
        requireRoom(row, count(), design.population());
        if (coordinates.areCategories()) {
            Arrays.fill(category, 0);
            category[(int) row.numbers[0]] = 1;
        }
        try {
            for (RegionSequence sequence : sequences) {
                sequence.observe(coordinates.areCategories() ? category : row.numbers);
            }
        } catch (IllegalArgumentException declined) {
            throw row.fault(String.valueOf(declined.getMessage()));
        }
        if (count() == nextKept) {
            nextKept *= 10;
            kept.put(count(), new Moment(regions(), mean()));
        }
    }

    private List<Region> regions() {
        return sequences.stream().map(RegionSequence::region).toList();
    }

    /** Starts to keep regions for {@link #history}. */
    public void keepHistory() {
        nextKept = 10;
        while (nextKept <= count()) {
            nextKept *= 10;
        }
    }

    /** The steps that were kept, and the present one. */
    public SortedMap<Long, Moment> history() {
        kept.put(count(), new Moment(regions(), mean()));
        return kept;
    }

    /** None is followed from step to step, since each takes two linear programs. */
    @Override
    public List<NamedInterval> intervals() {
        return List.of();
    }

    /** Missing rows go against each end: to neither side of a coordinate's lower end, and to the other side of a difference. */
    private NamedInterval read(int method, Region region, Line line) {
        double[] low = new double[category.length];
        low[line.first] = 1;
        boolean difference = line.second >= 0;
        if (difference) {
            low[line.second] = -1;
        }
        Interval extent;
        if (coordinates.listed() < low.length && line.first < coordinates.listed()) {
            double[] high = low.clone();
            low[coordinates.listed()] = difference ? -1 : 0;
            high[coordinates.listed()] = 1;
            extent =
                    new Interval(region.extent(low).lower(), region.extent(high).upper());
        } else {
            extent = region.extent(low);
        }
        double[] mean = mean();
        List<String> names = coordinates.names();
        return new NamedInterval(
                names.get(line.first) + (difference ? " - " + names.get(line.second) : ""),
                "",
                methods.get(method),
                new Reading(count(), mean[line.first] - (difference ? mean[line.second] : 0), extent),
                design.range(),
                difference ? NamedInterval.Kind.DIFFERENCE : NamedInterval.Kind.MEAN,
                List.of());
    }

    /** Every method's readings of some lines. Each is solved only when it is reached. */
    private Stream<NamedInterval> readings(List<Line> wanted) {
        List<Region> regions = regions();
        return IntStream.range(0, regions.size() * wanted.size())
                .mapToObj(i -> read(i / wanted.size(), regions.get(i / wanted.size()), wanted.get(i % wanted.size())));
    }

    private List<Line> leads() {
        return IntStream.range(0, coordinates.listed())
                .filter(other -> other != leader)
                .mapToObj(other -> new Line(leader, other))
                .toList();
    }

    @Override
    public void write(RowWriter writer) {
        written = readings(lines).toList();
        int nameWidth =
                written.stream().mapToInt(named -> named.name().length()).max().orElse(0);
        double[] sizes = regions().stream()
                .mapToDouble(region -> sized ? region.size() : 0)
                .toArray();
        for (NamedInterval named : written) {
            writer.count("t", count())
                    .text("name", named.name(), nameWidth)
                    .estimate(named.bounds().mean(), named.interval());
            if (sized) {
                writer.number("size", sizes[methods.indexOf(named.method())]);
            }
            named.endRow(writer, methods);
        }
    }

    @Override
    public @Nullable String reasonToStop(StopRule stop, List<NamedInterval> unused) {
        if (regions().stream().anyMatch(Region::isEmpty)) {
            return "the region is empty, which is no verdict";
        }
        Double width = stop.width();
        boolean leads = leader >= 0
                && readings(leads()).allMatch(named -> named.interval().lower() > 0);
        if (!leads
                && (width == null
                        || !readings(lines).allMatch(named -> named.interval().width() <= width))) {
            return null;
        }
        if (readings(leads ? leads() : lines).anyMatch(named -> named.status() != NamedInterval.Status.OK)) {
            return "the rule holds, but the sample mean has strayed from the region, so the stop is no verdict";
        }
        return width == null || leads
                ? Words.quote(coordinates.names().get(leader)) + " leads all the others"
                : "every interval has a width of at most " + Numbers.typed(width);
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        List<Region> regions = regions();
        if (sized && !regions.get(0).hasSize()) {
            notes.note("the size is not computed beyond five free coordinates");
        }
        for (int i = 0; i < regions.size(); i++) {
            ChosenMethod method = methods.get(i);
            String advice =
                    "the mean may drift, or the rows may not be in random order; --shuffle SEED puts a whole file in one";
            if (regions.get(i).isEmpty()) {
                notes.warn("the region of " + method.name()
                        + " is empty, which has probability at most delta if the mean is constant: " + advice);
            } else if (written.stream()
                    .anyMatch(named -> named.method().equals(method) && named.status() != NamedInterval.Status.OK)) {
                notes.warn("the sample mean has left the region of " + method.name() + ", which may then be too small: "
                        + advice);
            }
        }
        if (leader >= 0) {
            List<String> open = readings(leads())
                    .filter(named -> !(named.interval().lower() > 0))
                    .map(named -> named.name() + (named.interval().upper() < 0 ? " is below 0" : " is undecided"))
                    .distinct()
                    .toList();
            if (!open.isEmpty()) {
                notes.note(Words.quote(coordinates.names().get(leader)) + " is not shown to lead: "
                        + Words.printable(String.join(", ", open)));
            }
        }
    }
}

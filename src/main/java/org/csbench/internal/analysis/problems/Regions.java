package org.csbench.internal.analysis.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Row;
import org.jspecify.annotations.Nullable;

/** A region for the mean of several columns or categories, shown by its extent along each coordinate and each difference. */
public final class Regions extends Analysis {
    public final Coordinates coordinates;
    public final List<ChosenMethod> methods;
    public final Options design;
    private final boolean sized;
    private final int leader;
    private final List<RegionSequence> sequences;
    private final double[] category;

    /** For each method, the coordinates and then the differences. */
    private final List<NamedInterval> lines = new ArrayList<>();

    /** For each method, the leader that a stop rule names less each of the others. */
    private final List<NamedInterval> leads = new ArrayList<>();

    private Moment present;

    /** At each power of ten, for a picture. */
    private final List<Moment> kept = new ArrayList<>();

    /** Each method's region at one step, and the sample mean. A region is solved only when it is asked. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Moment(long t, List<Region> regions, double[] mean) {}

    /** The leader is the coordinate that a stop rule names, or −1. */
    public Regions(
            Coordinates coordinates,
            List<ChosenMethod> methods,
            Options design,
            boolean sized,
            int leader,
            Monitors monitors) {
        this.coordinates = coordinates;
        this.methods = methods;
        this.design = design;
        this.sized = sized;
        this.leader = leader;
        category = new double[coordinates.names().size()];
        Options rows = design.withRows(category.length, coordinates.areShares());
        sequences = methods.stream()
                .map(method -> (RegionSequence) monitors.sequence(method.name(), method.setup(rows)))
                .toList();
        present = moment();
        for (int method = 0; method < methods.size(); method++) {
            for (int i = 0; i < category.length; i++) {
                lines.add(line(method, i, -1));
            }
            for (int i = 0; i < coordinates.listed(); i++) {
                for (int j = i + 1; j < coordinates.listed(); j++) {
                    lines.add(line(method, i, j));
                }
                if (leader >= 0 && i != leader) {
                    leads.add(line(method, leader, i));
                }
            }
        }
    }

    /** A coordinate, less another unless that is −1. */
    private NamedInterval line(int method, int first, int second) {
        List<String> names = coordinates.names();
        String name = names.get(first) + (second < 0 ? "" : " - " + names.get(second));
        NamedInterval.Kind kind = second < 0 ? NamedInterval.Kind.MEAN : NamedInterval.Kind.DIFFERENCE;
        Bounds extent = new Extent(method, first, second);
        return new NamedInterval(name, "", methods.get(method), extent, design.range(), kind, List.of());
    }

    /** One line of one method's region. It takes two linear programs, so it is kept for the rest of its step. */
    private final class Extent implements Bounds {
        private final int method;
        private final int first;
        private final int second;
        private long solvedAt = -1;
        private Interval ends = Options.UNIT;

        Extent(int method, int first, int second) {
            this.method = method;
            this.first = first;
            this.second = second;
        }

        @Override
        public long count() {
            return Regions.this.count();
        }

        @Override
        public double mean() {
            return present().mean()[first] - (second < 0 ? 0 : present().mean()[second]);
        }

        @Override
        public Interval interval() {
            if (solvedAt != count()) {
                ends = coordinates.extent(present().regions().get(method), first, second);
                solvedAt = count();
            }
            return ends;
        }
    }

    @Override
    public long count() {
        return sequences.get(0).count();
    }

    private Moment moment() {
        List<Region> regions = sequences.stream().map(RegionSequence::region).toList();
        return new Moment(count(), regions, sequences.get(0).mean());
    }

    /** The steps that were kept, and the present one. */
    public List<Moment> history() {
        return Stream.concat(kept.stream().filter(moment -> moment.t() < count()), Stream.of(present()))
                .toList();
    }

    private Moment present() {
        present = present.t() == count() ? present : moment();
        return present;
    }

    @Override
    public void observe(Row row) {
        requireRoom(row, count(), design.population());
        if (coordinates.areCategories()) {
            Arrays.fill(category, 0);
            category[(int) row.numbers[0]] = 1;
        }
        try {
            sequences.forEach(sequence -> sequence.observe(coordinates.areCategories() ? category : row.numbers));
        } catch (IllegalArgumentException declined) {
            throw row.fault(String.valueOf(declined.getMessage()));
        }
        if (count() % 10 == 0 && Math.log10((double) count()) % 1 == 0) {
            kept.add(present());
        }
    }

    @Override
    public List<NamedInterval> intervals() {
        return lines;
    }

    @Override
    public List<NamedInterval> followed() {
        return List.of();
    }

    @Override
    public List<NamedInterval> decisive() {
        return leads;
    }

    @Override
    public void write(RowWriter writer) {
        int nameWidth = RowWriter.widest(lines.stream().map(NamedInterval::name));
        List<Double> sizes = present().regions().stream()
                .map(region -> sized ? region.size() : 0)
                .toList();
        for (NamedInterval line : lines) {
            writer.count("t", count())
                    .text("name", line.name(), nameWidth)
                    .estimate("mean", line.bounds().mean(), line.interval());
            if (sized) {
                writer.number("size", sizes.get(methods.indexOf(line.method())));
            }
            line.endRow(writer, methods);
        }
    }

    /** Whether every region holds the sample mean with the leader brought level with its nearest rival, which spares solving them. */
    private boolean holdsTie() {
        double[] tie = present().mean().clone();
        int rival = IntStream.range(0, coordinates.listed())
                .filter(other -> other != leader)
                .boxed()
                .max(Comparator.comparingDouble(other -> tie[other]))
                .orElseThrow();
        if (tie[leader] > tie[rival]) {
            tie[leader] = (tie[leader] + tie[rival]) / 2;
            tie[rival] = tie[leader];
        }
        return present().regions().stream().allMatch(region -> region.contains(tie));
    }

    private static boolean isAboveZero(NamedInterval lead) {
        return lead.interval().lower() > 0;
    }

    @Override
    public StopRule.@Nullable Halt halt(StopRule stop, List<NamedInterval> decisive) {
        if (stop.width() == null && holdsTie()) {
            return null;
        }
        if (present().regions().stream().anyMatch(Region::isEmpty)) {
            return new StopRule.Halt("the region is empty, which is no verdict", List.of());
        }
        if (leader >= 0 && leads.stream().allMatch(Regions::isAboveZero)) {
            return StopRule.Halt.on(leads, Words.quote(coordinates.names().get(leader)) + " leads all the others");
        }
        Double width = stop.width();
        return width != null && lines.stream().allMatch(line -> line.interval().width() <= width)
                ? StopRule.Halt.on(lines, "every interval has a width of at most " + Numbers.typed(width))
                : null;
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        if (sized && !present().regions().get(0).hasSize()) {
            notes.note("the size is not computed beyond five free coordinates");
        }
        lines.stream()
                .filter(line -> line.status() != NamedInterval.Status.OK)
                .map(
                        line -> "the region of " + line.method().name()
                                + (line.interval().isEmpty() ? " is empty" : " has lost the sample mean")
                                + ", which is rare if the mean is constant; if it drifts or the rows are not in random order, leave --method out, or give --shuffle SEED")
                .distinct()
                .forEach(notes::warn);
        List<String> open = leads.stream()
                .filter(lead -> !isAboveZero(lead))
                .map(lead -> lead.name() + (lead.interval().upper() < 0 ? " is below 0" : " is undecided"))
                .distinct()
                .toList();
        if (!open.isEmpty()) {
            notes.note(Words.quote(coordinates.names().get(leader)) + " is not shown to lead: "
                    + Words.printable(String.join(", ", open)));
        }
    }
}

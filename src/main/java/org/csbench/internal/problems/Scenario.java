package org.csbench.internal.problems;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.problems.laws.RowLaw;

/** One of a problem's distributions, which has a task for each seed. Immutable and thread-safe. */
public abstract class Scenario {
    /** A stream that is steered towards a miss, with its targets and its likelihood ratio. The supplier gives it anew. */
    public record Steered(Supplier<DoubleSupplier> streams, List<Truth> truths, LongToDoubleFunction likelihoodRatio) {}

    protected final Catalogue methods;

    /** What a method is told of the rows. */
    protected final Options options;

    private final RowLaw law;

    private final Experiment.Origin origin;

    protected Scenario(Catalogue methods, Options options, RowLaw law, double target, double deviation) {
        origin = new Experiment.Origin(law.name(), law.label(), law.fingerprint(), target, deviation);
        this.methods = methods;
        this.options = options;
        this.law = law;
    }

    /** What results record of it. */
    public final Experiment.Origin origin() {
        return origin;
    }

    protected abstract List<Truth> truths(long seed, Design design, BufferedStream stream);

    /** Nothing where the problem cannot steer, and a plain count of misses must serve. The seed draws the null law. */
    protected Optional<Steered> steer(long seed, Tilts.Course course) {
        return Optional.empty();
    }

    /** The numbers that a method is given at each step, over all its targets. */
    public int load() {
        return law.width();
    }

    protected boolean takesPopulation() {
        return false;
    }

    /** Why it cannot give so many steps under a design, if it cannot. */
    public Optional<String> lack(Design design, long steps) {
        if (design.population() > 0 && !takesPopulation()) {
            return Optional.of(
                    "cannot be a population, which is values or vectors with no drift, drawn in random order");
        }
        long needed = Math.max(steps, design.population());
        return law.length() < needed
                ? Optional.of("has " + law.length() + " values, but the experiment needs " + needed)
                : Optional.empty();
    }

    /** Why a method cannot run on it, if it cannot, in words that follow the method's name. */
    public Optional<String> declines(String method) {
        return Optional.empty();
    }

    /** The last step that a method can reach on it. An experiment runs the method no further on any distribution. */
    public long reach(String method) {
        return Long.MAX_VALUE;
    }

    /** Starts a task, which may keep its stream in the buffer until the next one starts. */
    public final Task task(long seed, Design design, double[] buffer) {
        BufferedStream stream = new BufferedStream(() -> law.stream(seed), law.width(), buffer);
        return new Task(methods, options(seed, design), design, stream, truths(seed, design, stream), t -> 1);
    }

    /** The same, steered towards a miss within the horizon. */
    public final Task steered(long seed, Design design, long horizon, double[] buffer) {
        Steered steered = steer(seed, new Tilts.Course(hash(law.name(), seed, "steering"), design, horizon))
                .orElse(null);
        if (steered == null) {
            return task(seed, design, buffer);
        }
        BufferedStream stream = new BufferedStream(steered.streams(), law.width(), buffer);
        return new Task(methods, options(seed, design), design, stream, steered.truths(), steered.likelihoodRatio());
    }

    private Options options(long seed, Design design) {
        return design.apply(options).withSeed(hash(law.name(), seed));
    }

    /** A seed whose random numbers are unrelated to a stream's. */
    private static long hash(Object... parts) {
        return HexFormat.fromHexDigitsToLong(Digests.of(List.of(parts)), 0, 16);
    }
}

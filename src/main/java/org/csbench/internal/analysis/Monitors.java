package org.csbench.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.csbench.Methods;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.spi.Feature;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/** Starts or resumes the monitors of one analysis, and closes them together, since a plug-in's may hold a process. */
public final class Monitors implements AutoCloseable {
    /** The second intervals that a state may hold, by the end of their keys. A new one is {@code drift-ladder}'s. */
    private static final Map<String, String> DRIFT_PROOF =
            Map.of(" drift-proof", "conjmix-eb", " drift-proof ladder", "drift-ladder");

    public final Memory memory;

    /** Whether each row holds the successes in many yes-or-no trials. */
    public final boolean totals;

    private final String prefix;
    private final List<RowSequence> started;

    public Monitors(Memory memory, boolean totals) {
        this(memory, totals, "", new ArrayList<>());
    }

    private Monitors(Memory memory, boolean totals, String prefix, List<RowSequence> started) {
        this.memory = memory;
        this.totals = totals;
        this.prefix = prefix;
        this.started = started;
    }

    /** Those of one of several metrics, whose keys in a saved state are its own. They are closed with these. */
    public Monitors ofMetric(int index) {
        return new Monitors(memory, totals, "metric " + index + " ", started);
    }

    public void follow(String key, Consumer<State> exchange) {
        memory.follow(prefix + key, exchange);
    }

    /** The part tells apart the streams of one method in a saved state, and is empty if there is only one. */
    public Monitor start(ChosenMethod method, String part, Options design) {
        String key = (prefix + method.name() + " " + part).strip();
        if (totals && design.population().isPresent()) {
            throw new BadInputException(
                    "--count does not go with --population; without it the interval is wider, and for the rate behind the items");
        }
        if (totals && !method.name().equals("stakes")) {
            TotalsMonitor race = new TotalsMonitor(method.name(), design);
            memory.follow(key, race::exchange);
            return race;
        }
        return new SequenceMonitor(sequence(key, method.setup(design)), underDrift(method, key, design), totals);
    }

    /** A sequence as it was saved under the key, or a new one. */
    public RowSequence sequence(String key, Setup setup) {
        started.add(memory.sequence(key, setup));
        return started.get(started.size() - 1);
    }

    /** Only a named method that drift can mislead gets a second interval, but a state that has one keeps it. */
    private @Nullable RowSequence underDrift(ChosenMethod method, String key, Options design) {
        boolean wanted = !memory.isResumed()
                && method.wantsSecondInterval()
                && Double.isFinite(design.range().width());
        String ending = DRIFT_PROOF.keySet().stream()
                .filter(each -> memory.has(key + each))
                .findAny()
                .orElse(wanted ? " drift-proof ladder" : "");
        Options own = Options.USUAL
                .withDelta(design.delta())
                .withRange(design.range().lower(), design.range().upper());
        String name = DRIFT_PROOF.get(ending);
        return name == null
                ? null
                : sequence(key + ending, new Catalogue(Methods.standard(), Estimand.MEAN).setup(name, own));
    }

    /** The sequences that are quick only if they are shown all their rows before the first. */
    public List<RowSequence> wholeStreams() {
        return started.stream()
                .filter(each -> each.setup.has(Feature.WHOLE_STREAM))
                .toList();
    }

    @Override
    public void close() {
        started.forEach(RowSequence::close);
    }
}

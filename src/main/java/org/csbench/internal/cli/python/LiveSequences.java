package org.csbench.internal.cli.python;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.SequenceMonitor;
import org.csbench.internal.core.Setup;
import org.csbench.internal.core.estimands.MeanRows;
import org.csbench.internal.external.Caller.Message;

/** The sequences that Python holds, by its ids. It can make any of them again, so this is only a cache. */
final class LiveSequences {
    private final Map<String, MeanRows> byId = new HashMap<>();

    /**
     * Feeds the first array to a sequence, which is started or resumed if its id is new. Gives its method's name and, if it is
     * asked for, its saved state; then its readings, and its log wealth at each mean of the second array.
     */
    Message observe(Call call) {
        call.list("drop").forEach(byId::remove);
        ChosenMethod method = call.method();
        Setup setup = method.setup(call.options());
        MeanRows sequence = byId.computeIfAbsent(call.text("id"), id ->
                (MeanRows) call.optional("saved").map(setup::resume).orElseGet(setup::start));
        for (double value : call.arrays().get(0)) {
            sequence.observe(value);
        }
        Bounds bounds = new SequenceMonitor(sequence, null, false);
        new NamedInterval("", "", method, bounds, setup.options().range(), NamedInterval.Kind.MEAN, List.of())
                .vouch(call.signs());

        double[] readings = {
            (double) sequence.count(),
            sequence.mean(),
            sequence.lower(),
            sequence.upper(),
            bounds.logEValue(),
            bounds.logPValue()
        };
        double[] wealths =
                DoubleStream.of(call.arrays().get(1)).map(sequence::logWealth).toArray();
        return new Message(
                call.optional("save").isPresent() ? List.of(method.name(), sequence.save()) : List.of(method.name()),
                List.of(readings, wealths));
    }
}

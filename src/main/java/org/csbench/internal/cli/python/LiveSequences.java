package org.csbench.internal.cli.python;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.external.Caller.Message;

/** The sequences that Python holds, by its ids. It can make any of them again, so this is only a cache. */
final class LiveSequences {
    private final Map<String, ConfidenceSequence> byId = new HashMap<>();

    /**
     * Feeds the first array to a sequence, which is started or resumed if its id is new. Gives its saved state if that
     * is asked for, its readings, and its log wealth at each mean of the second array.
     */
    Message observe(Call call) {
        call.list("drop").forEach(byId::remove);
        ConfidenceSequence sequence = byId.computeIfAbsent(
                call.text("id"),
                id -> call.optional("saved").map(call.builder()::resume).orElseGet(call.builder()::build));
        for (double value : call.arrays().get(0)) {
            sequence.observe(value);
        }
        boolean tests = call.optional("null").isPresent();
        double[] readings = {
            (double) sequence.count(),
            sequence.mean(),
            sequence.lower(),
            sequence.upper(),
            tests ? sequence.logEValue() : Double.NaN,
            tests ? sequence.logPValue() : Double.NaN
        };
        double[] wealths =
                DoubleStream.of(call.arrays().get(1)).map(sequence::logWealth).toArray();
        return new Message(
                call.optional("save").isPresent() ? List.of(sequence.save()) : List.of(), List.of(readings, wealths));
    }
}

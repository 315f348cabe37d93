package org.csbench.internal.problems;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Options;
import org.csbench.internal.harness.results.Design;

/**
 * One seeded stream, on which methods are started in turn. It belongs to one thread.
 *
 * @param truths what is estimated; where there are several, each gets a sequence and a miss of any counts
 * @param likelihoodRatio after each step, of the stream as it was steered to the stream as it would have been
 */
public record Task(
        Catalogue methods,
        Options options,
        Design design,
        BufferedStream stream,
        List<Truth> truths,
        LongToDoubleFunction likelihoodRatio) {
    /** Sets a method at the start of the stream, for at most so many steps. The last tracker must have been closed. */
    public Tracker start(String method, long horizon) {
        return new Tracker(this, methods.setup(method, options), horizon);
    }
}

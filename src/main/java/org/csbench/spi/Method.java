package org.csbench.spi;

/** A way to build a confidence sequence for a mean. */
public interface Method extends NamedMethod {
    /**
     * Starts one run.
     *
     * @param arguments arguments that {@link #describe} accepted
     * @param settings settings within the declared features
     * @return a {@link Gambler}, whose wealth is inverted for it, or an {@link Estimator}, which gives its own interval
     *     and may be a gambler too
     */
    Procedure start(Arguments arguments, Settings settings);
}

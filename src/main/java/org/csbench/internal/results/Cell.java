package org.csbench.internal.results;

/** One method on one distribution at one δ. It has a run for each seed. */
public record Cell(Experiment.Origin distribution, double delta, Experiment.Contender method) {}

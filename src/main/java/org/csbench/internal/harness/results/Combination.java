package org.csbench.internal.harness.results;

/** One method on one distribution under one design: a cell of an experiment. It has a run for each seed. */
public record Combination(Experiment.Origin distribution, Design design, Experiment.Contender method) {
    /** The last step of its runs. */
    public long horizon() {
        return design.population() > 0 ? Math.min(design.population(), method.horizon()) : method.horizon();
    }

    public boolean runsUsersCode() {
        return !method.fingerprint().isEmpty() || distribution.isGenerated();
    }
}

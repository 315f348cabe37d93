package org.csbench.spi;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** What listings, figures and the leaderboard know of a method. Immutable: each {@code with} returns a new one. */
public final class MethodInfo {
    private final String label;
    private final String summary;
    private final Cost cost;
    private final String resolution;
    private final Set<Feature> features;

    private MethodInfo(String label, String summary, Cost cost, String resolution, Set<Feature> features) {
        this.label = label;
        this.summary = summary;
        this.cost = cost;
        this.resolution = resolution;
        this.features = features;
    }

    /**
     * Describes a method with no features, whose endpoints are right to 1e-7.
     *
     * @param label its name in figures
     * @param summary one line on what it is
     * @param cost its time for a step
     * @return the description
     */
    public static MethodInfo of(String label, String summary, Cost cost) {
        return new MethodInfo(label, summary, cost, "1e-7", Set.of());
    }

    /**
     * Declares features.
     *
     * @param more the features to add
     * @return the new description
     */
    public MethodInfo with(Feature... more) {
        Set<Feature> all = EnumSet.noneOf(Feature.class);
        all.addAll(features);
        Collections.addAll(all, more);
        return new MethodInfo(label, summary, cost, resolution, all);
    }

    /**
     * States the accuracy of the endpoints.
     *
     * @param accuracy a few words, such as "1% of the width"
     * @return the new description
     */
    public MethodInfo withResolution(String accuracy) {
        return new MethodInfo(label, summary, cost, accuracy, features);
    }

    /** {@return the name in figures} */
    public String label() {
        return label;
    }

    /** {@return one line on what the method is} */
    public String summary() {
        return summary;
    }

    /** {@return the declared time of a step} */
    public Cost cost() {
        return cost;
    }

    /** {@return the accuracy of the endpoints} */
    public String resolution() {
        return resolution;
    }

    /**
     * Tests for a feature.
     *
     * @param feature the feature
     * @return whether the method declares it
     */
    public boolean has(Feature feature) {
        return features.contains(feature);
    }
}

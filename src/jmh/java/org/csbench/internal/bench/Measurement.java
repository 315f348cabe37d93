package org.csbench.internal.bench;

/** The cost of a step over a stretch: its mean, the spread of JMH's iterations about that, and the bytes allocated. */
record Measurement(String method, Stretch stretch, double nanos, double deviation, double bytes) {}

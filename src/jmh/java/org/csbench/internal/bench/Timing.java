package org.csbench.internal.bench;

/**
 * The cost of a step over a stretch.
 *
 * @param deviation the standard deviation of JMH's iterations, over all forks
 * @param bytes allocated in a step; NaN if they were not counted
 */
record Timing(String method, Stretch stretch, double nanos, double deviation, double bytes) {}

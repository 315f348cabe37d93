package org.csbench.internal.problems;

/** One seeded stream, and its true target at each step. It belongs to one thread. */
public interface Task {
    /** Sets a method at the start of the stream, for at most so many steps. The last tracker must have been closed. */
    Tracker start(String method, long horizon);
}

/**
 * Turns a wealth into a running intersection. By Ville's inequality the wealth at the true mean ever reaches 1/δ with
 * probability at most δ, so a mean is rejected for good when it does. The survivors form an interval, so a step need
 * only test its two ends, and solve for one that was rejected. An allowance proves most of those tests needless.
 */
@NullMarked
package org.csbench.internal.math.engine.inversion;

import org.jspecify.annotations.NullMarked;

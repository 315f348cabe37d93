/** The methods for a policy's value, one to a class. Each gives a lower bound on the mean of x = w·r. */
@NullMarked
package org.csbench.internal.math.methods.policy;

import org.jspecify.annotations.NullMarked;

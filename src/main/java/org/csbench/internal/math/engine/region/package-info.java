/**
 * Convex regions for a vector's mean. A {@code ConvexSet} is bounds along directions and, for the portfolios, a curved
 * boundary that is known only by its tangent planes. {@code DualSimplex} finds its extent from the outside, and
 * {@code Volume} its volume from rays.
 */
@NullMarked
package org.csbench.internal.math.engine.region;

import org.jspecify.annotations.NullMarked;

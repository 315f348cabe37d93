/**
 * Stakes that never change. A stake θ on y at the fair price m pays (1 + θy)/(1 + θm), so the wealth at any m follows from
 * one running product for each stake, and an endpoint need be solved only when it is read.
 */
@NullMarked
package org.csbench.internal.math.engine.stakes;

import org.jspecify.annotations.NullMarked;

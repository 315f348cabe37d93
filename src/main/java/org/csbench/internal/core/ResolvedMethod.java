package org.csbench.internal.core;

import org.csbench.spi.Arguments;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;

/** A method together with its arguments, under the name that results and states record. */
public record ResolvedMethod(String name, NamedMethod method, Arguments arguments, MethodInfo info) {}

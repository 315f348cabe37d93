package org.csbench;

import org.csbench.spi.Arguments;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;

/** A method together with its arguments, under the name that results and states record. */
record ResolvedMethod(String name, Method method, Arguments arguments, MethodInfo info) {
    void require(Feature feature, String lack, String alternatives) {
        if (!info.has(feature)) {
            throw new IllegalArgumentException(name + " " + lack + "; use " + alternatives);
        }
    }
}

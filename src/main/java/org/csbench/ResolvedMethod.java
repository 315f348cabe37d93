package org.csbench;

import org.csbench.spi.Arguments;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.NamedMethod;

/** A method together with its arguments, under the name that results and states record. */
record ResolvedMethod<M extends NamedMethod>(String name, M method, Arguments arguments, MethodInfo info) {
    void require(Feature feature, String lack, String alternatives) {
        if (!info.has(feature)) {
            throw new IllegalArgumentException(name + " " + lack + "; use " + alternatives);
        }
    }
}

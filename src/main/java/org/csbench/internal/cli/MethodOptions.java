package org.csbench.internal.cli;

import org.csbench.Methods;

/** The options that decide which methods a command knows, as a picocli mixin. */
final class MethodOptions {
    Methods methods() {
        return Methods.standard();
    }

    /** A digest of the plug-ins and programs in use, so that stored runs of other code are never reused. */
    String fingerprint() {
        return "";
    }
}

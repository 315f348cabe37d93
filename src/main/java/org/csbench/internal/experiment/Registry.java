package org.csbench.internal.experiment;

import org.csbench.Methods;

/**
 * The methods that a command knows.
 *
 * @param additions a digest of the plug-ins and programs that the command line added
 */
public record Registry(Methods methods, String additions) {

    /** What, beside csbench's own code, decides a method's numbers. Adding a plug-in leaves other methods' runs good. */
    String fingerprint(String method) {
        return isAdded(method) ? additions : "";
    }

    public boolean isAdded(String method) {
        try {
            Methods.standard().describe(method);
            return false;
        } catch (IllegalArgumentException added) {
            return true;
        }
    }
}

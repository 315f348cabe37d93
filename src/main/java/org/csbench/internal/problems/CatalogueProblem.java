package org.csbench.internal.problems;

import java.util.HexFormat;
import java.util.List;
import org.csbench.Methods;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.text.Digests;
import org.csbench.spi.MethodInfo;

/** A problem whose methods are those of a registry that implement one interface. */
public abstract class CatalogueProblem implements Problem {
    protected final Methods registered;

    private final Catalogue catalogue;

    protected CatalogueProblem(Methods registered, String problem) {
        this.registered = registered;

        catalogue = new Catalogue(registered, problem);
    }

    @Override
    public final List<String> methods() {
        return catalogue.variants();
    }

    @Override
    public final String canonical(String method) {
        return catalogue.canonical(method);
    }

    @Override
    public final MethodInfo describe(String method) {
        return catalogue.describe(method);
    }

    @Override
    public final boolean isAdded(String method) {
        try {
            new Catalogue(Methods.standard(), catalogue.estimand()).describe(method);
            return false;
        } catch (IllegalArgumentException added) {
            return true;
        }
    }

    /** A seed whose random numbers are unrelated to a stream's. */
    protected static long hash(Object... parts) {
        return HexFormat.fromHexDigitsToLong(Digests.of(List.of(parts)), 0, 16);
    }
}

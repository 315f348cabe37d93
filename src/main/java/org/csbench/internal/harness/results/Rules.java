package org.csbench.internal.harness.results;

import static org.csbench.internal.core.text.Guards.require;

import java.util.regex.Pattern;
import org.csbench.internal.core.text.Words;

/** Checks that an experiment must pass whether it comes from a YAML file or from a stranger's manifest. */
public final class Rules {
    private static final Pattern FILE_NAME =
            Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N} ._-]{0,78}[\\p{L}\\p{M}\\p{N}_-])?");

    private Rules() {}

    /** Passes a name that can only mean one entry of the directory that it is put in. */
    public static String fileName(String name) {
        require(
                FILE_NAME.matcher(name).matches(),
                "the name " + Words.quote(name)
                        + " becomes a file name, so it must start with a letter or digit and hold"
                        + " at most 80 letters, digits, spaces, '.', '_' and '-'");
        return name;
    }
}

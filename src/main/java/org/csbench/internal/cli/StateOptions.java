package org.csbench.internal.cli;

import java.nio.file.Path;
import org.csbench.internal.analysis.state.StateFile;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Notes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that carry an analysis from one run to the next. */
final class StateOptions {
    @Option(
            names = "--state",
            paramLabel = "FILE",
            description =
                    "Carry on from this file if it exists, and save to it at the end. With --id, only new ids count.")
    @Nullable
    Path path;

    @Option(names = "--allow-repeat", description = "Accept an input that equals one the state has counted.")
    boolean allowRepeat;

    @Nullable
    StateFile open(boolean fromPipe, Notes notes) {
        if (allowRepeat && path == null) {
            throw new BadInputException("--allow-repeat needs --state");
        }
        return path == null ? null : new StateFile(path, fromPipe, notes);
    }
}

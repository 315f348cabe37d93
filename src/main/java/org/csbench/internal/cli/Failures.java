package org.csbench.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Set;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.text.BadInputException;
import org.csbench.internal.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one message and an exit status. */
final class Failures {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Failures() {}

    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof StandardOutput.WriteFailure write && write.readerLeft()) {
            return 0;
        }
        err.println("error: " + message(failure));
        if (System.getenv("CSBENCH_TRACE") != null) {
            failure.printStackTrace(err);
        }
        return failure instanceof BadInputException || failure instanceof IllegalArgumentException ? BAD_INPUT : FAILED;
    }

    private static String message(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as in java -Xmx4g -jar csbench.jar";
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            IOException cause = unchecked.getCause();
            return cause.toString().equals(failure.getMessage())
                    ? IoMessages.describe(cause)
                    : failure.getMessage() + ": " + IoMessages.cause(cause);
        }
        if (failure instanceof IOException io) {
            return IoMessages.describe(io);
        }
        return failure instanceof Error || failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    static int reportMisuse(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(command.getErr());
            return BAD_INPUT;
        }
        command.getErr().println("error: " + explain(misuse));
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static String explain(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            boolean option = unmatched.isUnknownOption();
            Set<String> known = (option ? command.getCommandSpec().optionsMap() : command.getSubcommands()).keySet();
            if (!known.isEmpty()) {
                return "unknown " + (option ? "option '" : "command '") + word + "'; did you mean '"
                        + Spelling.nearest(word, known) + "'?";
            }
        }
        return String.valueOf(misuse.getMessage()).replaceFirst("^Error: ", "");
    }
}

package org.csbench.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Set;
import org.csbench.internal.cli.common.StandardOutput;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Spelling;
import org.csbench.internal.io.IoMessages;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one message and an exit status. */
public final class Failures {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final String TRACE = "; set CSBENCH_TRACE=1 to see where";

    private Failures() {}

    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof StandardOutput.WriteFailure write && write.readerLeft()) {
            return 0;
        }
        err.println("error: " + message(failure));
        if (System.getenv("CSBENCH_TRACE") != null) {
            failure.printStackTrace(err);
        }
        return isBadInput(failure) ? BAD_INPUT : FAILED;
    }

    public static boolean isBadInput(Throwable failure) {
        return failure instanceof BadInputException || failure instanceof IllegalArgumentException;
    }

    /** Java wraps many failures in one that says nothing, or only repeats its cause. Those are unwrapped. */
    public static String message(Throwable failure) {
        String text = failure.getMessage();
        Throwable cause = failure.getCause();
        if (cause != null && (text == null || text.equals(cause.toString()))) {
            return message(cause);
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as in java -Xmx4g -jar csbench.jar";
        }
        if (failure instanceof StackOverflowError) {
            return "the calls were nested too deeply; a larger stack may help, as in java -Xss64m -jar csbench.jar";
        }
        if (failure instanceof UncheckedIOException && cause instanceof IOException io) {
            return text + ": " + IoMessages.cause(io);
        }
        if (failure instanceof IOException io) {
            return IoMessages.describe(io);
        }
        if (failure instanceof LinkageError || failure instanceof ClassNotFoundException) {
            return "Java could not load some code (" + Objects.requireNonNullElse(text, "it does not say which")
                    + "); the runtime may lack a module or a system library, or a plug-in may need another jar" + TRACE;
        }
        if (text == null || text.isBlank()) {
            StackTraceElement[] frames = failure.getStackTrace();
            String place = frames.length == 0 ? "" : " in " + frames[0];
            return "something failed" + place + " and gave no reason but "
                    + failure.getClass().getSimpleName() + TRACE;
        }
        return text;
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
                return "unknown " + (option ? "option '" : "command '") + word + "'" + Spelling.hint(word, known);
            }
        }
        return String.valueOf(misuse.getMessage()).replaceFirst("^Error: ", "");
    }
}

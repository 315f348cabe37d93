package org.csbench.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.csbench.internal.cli.common.StandardOutput;
import org.csbench.internal.cli.common.Terminal;
import org.csbench.internal.cli.common.Utf8Arguments;
import org.csbench.internal.cli.data.AnalysisCommand;
import org.csbench.internal.cli.data.CompareCommand;
import org.csbench.internal.cli.data.IntervalCommand;
import org.csbench.internal.cli.data.PolicyCommand;
import org.csbench.internal.cli.data.QuantileCommand;
import org.csbench.internal.cli.data.RegionCommand;
import org.csbench.internal.cli.data.WealthCommand;
import org.csbench.internal.cli.study.CheckCommand;
import org.csbench.internal.cli.study.DiffCommand;
import org.csbench.internal.cli.study.InitCommand;
import org.csbench.internal.cli.study.LeaderboardCommand;
import org.csbench.internal.cli.study.MergeCommand;
import org.csbench.internal.cli.study.MethodsCommand;
import org.csbench.internal.cli.study.PlanCommand;
import org.csbench.internal.cli.study.PlotCommand;
import org.csbench.internal.cli.study.ReproduceCommand;
import org.csbench.internal.cli.study.RunCommand;
import org.csbench.internal.cli.study.SampleCommand;
import org.csbench.internal.cli.study.VerifyCommand;
import org.csbench.internal.core.text.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point. Commands write through their {@link CommandLine}'s writers, which are UTF-8 in any locale. */
@Command(
        name = "csbench",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        description = "Confidence sequences: intervals for the mean of bounded data that hold at all times.",
        footer = {
            "",
            "Example:",
            "  csbench sample beta:1,3 --size 1000 | csbench interval -",
            "",
            "Exit status: 0 success, 1 a failed check or run, 2 bad input or usage."
        })
public final class Main implements Terminal {
    private static final List<Class<?>> COMMANDS = List.of(
            IntervalCommand.class,
            CompareCommand.class,
            QuantileCommand.class,
            PolicyCommand.class,
            RegionCommand.class,
            WealthCommand.class,
            PlanCommand.class,
            SampleCommand.class,
            MethodsCommand.class,
            CheckCommand.class,
            InitCommand.class,
            RunCommand.class,
            PlotCommand.class,
            MergeCommand.class,
            VerifyCommand.class,
            DiffCommand.class,
            ReproduceCommand.class,
            LeaderboardCommand.class,
            CompletionCommand.class);

    private final InputStream standardInput;
    private final OutputStream standardOutput;
    private final PrintWriter standardError;

    private Main(InputStream standardInput, OutputStream standardOutput, PrintWriter standardError) {
        this.standardInput = standardInput;
        this.standardOutput = standardOutput;
        this.standardError = standardError;
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Locale.setDefault(Locale.ROOT);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        try {
            System.exit(run(Utf8Arguments.recover(args), System.in, new FileOutputStream(FileDescriptor.out), err));
        } catch (BadInputException garbled) {
            System.exit(Failures.report(garbled, new PrintWriter(err, true, StandardCharsets.UTF_8)));
        }
    }

    /** Runs one command on the given streams, and gives its exit status. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return run(needed(args), args, in, out, err);
    }

    static int run(List<Class<?>> commands, String[] args, InputStream in, OutputStream out, OutputStream err) {
        Main main = new Main(in, new StandardOutput(out), new PrintWriter(err, true, StandardCharsets.UTF_8));
        try {
            return main.execute(commands, args);
        } catch (RuntimeException | Error failure) {
            return Failures.report(failure, main.standardError);
        } finally {
            main.standardError.flush();
        }
    }

    private int execute(List<Class<?>> commands, String[] args) {
        CommandLine line = commandLine(commands);
        int status = line.execute(args);
        line.getOut().flush();
        return status;
    }

    /** The named command alone, since reading the options of the rest would double the time of a small job. */
    private static List<Class<?>> needed(String[] args) {
        for (Class<?> command : COMMANDS) {
            boolean named = args.length > 0
                    && args[0].equals(command.getAnnotation(Command.class).name());
            if (named && command != CompletionCommand.class) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private CommandLine commandLine(List<Class<?>> commands) {
        CommandLine line = new CommandLine(this);
        String version = Main.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("csbench " + Objects.requireNonNullElse(version, "(not packaged)"));
        commands.forEach(line::addSubcommand);
        line.getSubcommands().values().forEach(command -> addHelp(command.getCommandSpec()));
        line.getSubcommands().values().stream()
                .filter(command -> command.getCommand() instanceof AnalysisCommand)
                .forEach(command -> command.<AnalysisCommand>getCommand().prepare(command));
        return line.setOut(new PrintWriter(standardOutput, true, StandardCharsets.UTF_8))
                .setErr(standardError)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, Utf8Arguments::path)
                .setParameterExceptionHandler((misuse, args) -> Failures.reportMisuse(misuse))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, command.getErr()));
    }

    private static void addHelp(CommandSpec command) {
        if (command.findOption("--help") == null) {
            command.mixinStandardHelpOptions(true);
        }
        command.version(command.root().version());
        command.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
    }

    @Override
    public InputStream standardInput() {
        return standardInput;
    }

    @Override
    public PrintWriter standardError() {
        return standardError;
    }

    @Override
    public OutputStream standardOutput() {
        return standardOutput;
    }
}

package org.csbench.internal.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(name = "csbench", mixinStandardHelpOptions = true)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        CommandLine line = new CommandLine(new Main());
        StudyCommands.all().forEach(line::addSubcommand);
        System.exit(line.execute(args));
    }
}

package org.csbench.internal.cli.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists the options of the commands that read a user's data by the task that they serve. */
final class HelpSections {
    private static final List<Section> SECTIONS = List.of(
            new Section(
                    "Choose the values",
                    "--column --weight --target --logged --range --clip --where --map --fill --skip-missing --skip-hidden"),
            new Section(
                    "Find the arms", "--group --arm-per-file --arm-per-sheet --paired --paired-by-id --control --arms"),
            new Section("Say what a row is", "--id --per-id --mixed --count --cumulative --shuffle"),
            new Section(
                    "State the design", "--allocation --max-weight --population --method --delta --side --plan --seed"),
            new Section("Ask, and stop", "--p --means --relative --null --stop-width --stop-excludes"),
            new Section("Overrule a refusal", "--trust --allow-repeat --keep-totals"),
            new Section("Carry on another day", "--state"),
            new Section("Print and draw", "--every --at --format --plot"),
            new Section("Read an unusual file", "--sheet --header --no-header --decimal --percent  --encoding"));

    private record Section(String heading, String options) {}

    private HelpSections() {}

    static void register(CommandLine command) {
        command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpSections::render);
    }

    private static String render(Help help) {
        List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options());
        StringBuilder text = new StringBuilder();
        for (Section section : SECTIONS) {
            List<OptionSpec> options = Stream.of(section.options.split(" "))
                    .flatMap(name -> Stream.ofNullable(help.commandSpec().findOption(name)))
                    .toList();
            rest.removeAll(options);
            text.append(list(help, section.heading, options));
        }
        return text + list(help, "Other", rest);
    }

    private static String list(Help help, String heading, List<OptionSpec> options) {
        return options.isEmpty()
                ? ""
                : help.createHeading("%n" + heading + ":%n")
                        + help.optionListExcludingGroups(
                                options, help.createDefaultLayout(), null, help.parameterLabelRenderer());
    }
}

package org.muster.cli;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.muster.cli.print.Text;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The commands as picocli parses them, and their help. */
final class Usage {
    private Usage() {}

    /** The command line with some of the commands. Building them all would slow every start. */
    static CommandLine of(List<Command> commands, boolean manyFiles) {
        CommandSpec root = described("muster", "Says why rules cannot all hold, and what to give up.");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        for (Command command : commands) root.addSubcommand(command.word(), spec(command, manyFiles));
        return new CommandLine(root).setExpandAtFiles(false).setSeparator("=");
    }

    /** Refuses a line that does not parse, and says where the help is. */
    static ParseResult parse(List<Command> commands, String[] words) {
        try {
            return of(commands, false).parseArgs(words);
        } catch (ParameterException e) {
            String help = e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
            throw new Refusal(e.getMessage() + " (see '" + help + "')");
        }
    }

    private static CommandSpec spec(Command command, boolean manyFiles) {
        CommandSpec spec = described(command.word(), command.summary);
        for (Option option : command.options()) spec.addOption(option.spec());
        if (command == Command.COMPLETION) return spec;
        if (command == Command.WHY)
            spec.addPositional(operand("EXPR", "Such as 'Lights' or 'ChildSeat => !Carbon'.")
                    .index("0")
                    .type(String.class)
                    .build());
        String file = command == Command.ASP
                ? "A program in aspif"
                : "UVL, FeatureIDE's XML, CNF, GCNF, WCNF, KNF, OPB, LP or MPS";
        return spec.addPositional(operand("FILE", file + ", plain or in gzip, xz or bzip2; '-' for standard input.")
                .index(command.operandsBeforeFile() + (manyFiles ? "..*" : ""))
                .type(manyFiles ? File[].class : File.class)
                .build());
    }

    private static PositionalParamSpec.Builder operand(String label, String description) {
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .description(description)
                .arity("1")
                .required(true);
    }

    private static CommandSpec described(String name, String summary) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(summary)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(24);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
    }

    /** The help of the root, with its commands by topic. */
    static String help(CommandSpec root) {
        root.usageMessage()
                .commandListHeading("")
                .footer(
                        "",
                        "Exit codes: 0 done, 1 a fault, 2 bad usage or input, 3 cut short.",
                        "'muster COMMAND --help' shows the options of a command.");
        root.usageMessage()
                .sectionMap()
                .put(
                        UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
                        help -> sections(
                                Command.Topic.values(),
                                topic -> Arrays.stream(Command.values())
                                        .filter(command -> command.topic == topic)
                                        .map(command -> String.format(
                                                Locale.ROOT, "  %-11s %s%n", command.word(), command.summary))
                                        .collect(Collectors.joining())));
        return render(root);
    }

    /** The help of a command, with its options by topic. */
    static String help(Command command, CommandSpec spec) {
        spec.usageMessage()
                .sectionMap()
                .put(
                        UsageMessageSpec.SECTION_KEY_OPTION_LIST,
                        help -> help.optionListExcludingGroups(List.of(spec.findOption("--help")))
                                + sections(
                                        Option.Topic.values(),
                                        topic -> help.optionListExcludingGroups(command.options().stream()
                                                .filter(option -> option.topic == topic)
                                                .map(option -> spec.findOption(option.flag))
                                                .toList())));
        return render(spec);
    }

    private static <T extends Enum<T>> String sections(T[] topics, Function<T, String> body) {
        StringBuilder text = new StringBuilder();
        for (T topic : topics) {
            String lines = body.apply(topic);
            if (!lines.isBlank())
                text.append('\n')
                        .append(topic.name().charAt(0))
                        .append(Text.word(topic).substring(1))
                        .append(":\n")
                        .append(lines);
        }
        return text.toString();
    }

    private static String render(CommandSpec spec) {
        return spec.commandLine().getUsageMessage(Help.Ansi.OFF).stripTrailing();
    }
}

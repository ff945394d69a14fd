package org.muster.cli;

import static org.muster.cli.Option.ALL_OPTIMAL;
import static org.muster.cli.Option.BY_SIZE;
import static org.muster.cli.Option.CHECK;
import static org.muster.cli.Option.CONSEQUENCES;
import static org.muster.cli.Option.DIVERSE;
import static org.muster.cli.Option.ENGINE;
import static org.muster.cli.Option.EXPLAIN;
import static org.muster.cli.Option.FALLBACK;
import static org.muster.cli.Option.FORMAT;
import static org.muster.cli.Option.FORMAT_OF_ONE;
import static org.muster.cli.Option.HEURISTICS;
import static org.muster.cli.Option.LIMIT;
import static org.muster.cli.Option.MINIMAL;
import static org.muster.cli.Option.MODELS;
import static org.muster.cli.Option.NO_KERNEL;
import static org.muster.cli.Option.OPTIMISER;
import static org.muster.cli.Option.PROJECT;
import static org.muster.cli.Option.QUIET;
import static org.muster.cli.Option.SAMPLES;
import static org.muster.cli.Option.SEED;
import static org.muster.cli.Option.STATS;
import static org.muster.cli.Option.STRICT;
import static org.muster.cli.Option.SYNTAX;
import static org.muster.cli.Option.THREADS;
import static org.muster.cli.Option.THRESHOLD;
import static org.muster.cli.Option.TIMEOUT;

import java.io.File;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Every command, with its help and the options that it takes. */
enum Command {
    LIST("Print a line 'U 1 3 4' for each MUS, as it is found."),
    COUNT("Print the number of MUSes, or '>=N' when cut short."),
    ONE("Print any one MUS."),
    SMALLEST("Print a MUS of least size."),
    REPAIRS("Print a line 'C 2 3' for each minimal correction set."),
    SAMPLE("Print MUSes drawn uniformly and independently."),
    BLAME("Rank the groups by the number of MUSes that hold them."),
    VERIFY("Check the 'U' lines on standard input with Sat4j."),
    ENCODE("Write the ASP program whose minimal answer sets are the MUSes."),
    ASP("Print answer sets of a ground program in aspif, as gringo writes it."),
    COMPLETION("Print a completion script for bash and zsh.");

    private final String summary;

    Command(String summary) {
        this.summary = summary;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private Set<Option> options() {
        return switch (this) {
            case LIST -> searching(LIMIT, DIVERSE, EXPLAIN);
            case COUNT -> searching(LIMIT, BY_SIZE);
            case SMALLEST -> searching(EXPLAIN);
            case SAMPLE -> searching(SAMPLES, EXPLAIN);
            case BLAME -> searching(LIMIT, EXPLAIN);
            case ONE -> EnumSet.of(TIMEOUT, EXPLAIN, FORMAT_OF_ONE, STRICT, STATS, QUIET);
            case REPAIRS -> EnumSet.of(LIMIT, TIMEOUT, EXPLAIN, FORMAT, STRICT, STATS, QUIET);
            case VERIFY -> EnumSet.of(TIMEOUT, FORMAT, STRICT, QUIET);
            case ENCODE -> EnumSet.of(HEURISTICS, TIMEOUT, SYNTAX, STRICT, QUIET);
            case ASP ->
                EnumSet.of(
                        MODELS, MINIMAL, PROJECT, CONSEQUENCES, ALL_OPTIMAL, OPTIMISER, CHECK, TIMEOUT, STATS, QUIET);
            case COMPLETION -> EnumSet.noneOf(Option.class);
        };
    }

    private static Set<Option> searching(Option... more) {
        Set<Option> options = EnumSet.of(
                ENGINE,
                HEURISTICS,
                THRESHOLD,
                FALLBACK,
                NO_KERNEL,
                THREADS,
                SEED,
                TIMEOUT,
                FORMAT,
                STRICT,
                STATS,
                QUIET);
        options.addAll(List.of(more));
        return options;
    }

    CommandSpec spec() {
        CommandSpec spec = described(word(), summary);
        for (Option option : options()) spec.addOption(option.spec());
        if (this == COMPLETION) return spec;
        String file = this == ASP ? "The program" : "A CNF, GCNF or WCNF file";
        return spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .description(file + ", plain or in gzip, xz or bzip2; '-' for standard input.")
                .type(File.class)
                .index("0")
                .required(true)
                .build());
    }

    /** The command line with some of the commands. Building them all would slow every start. */
    static CommandLine line(List<Command> commands) {
        CommandSpec root =
                described("muster", "Lists and counts the minimal unsatisfiable subsets (MUSes) of a formula.");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        root.usageMessage()
                .footer(
                        "",
                        "Exit codes: 0 done, 1 a fault, 2 bad usage or input, 3 cut short.",
                        "'muster COMMAND --help' shows the options of a command.");
        for (Command command : commands) root.addSubcommand(command.word(), command.spec());
        return new CommandLine(root).setExpandAtFiles(false).setSeparator("=");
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
}

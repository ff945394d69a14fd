package org.muster.cli;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses a command line, runs its command, and turns each way of failing into a line and an exit code. */
final class Dispatcher {
    private Dispatcher() {}

    static int run(String[] words, Streams streams, BooleanSupplier signalled) {
        try (Output out = new Output(streams.out())) {
            return dispatch(words, streams, out, signalled);
        } catch (Refusal e) {
            return fail(streams, String.valueOf(e.getMessage()), Exit.BAD_INPUT);
        } catch (ParameterException e) {
            String help = e.getCommandLine().getCommandSpec().qualifiedName() + " --help";
            return fail(streams, e.getMessage() + " (see '" + help + "')", Exit.BAD_INPUT);
        } catch (Output.Failure e) {
            return e.isClosedPipe()
                    ? Exit.CLOSED_PIPE
                    : fail(streams, "cannot write the output: " + e.getMessage(), Exit.FAULT);
        } catch (OutOfMemoryError e) {
            return fail(streams, Call.MEMORY_ADVICE, Exit.CUT_SHORT);
        } catch (RuntimeException | Error e) {
            e.printStackTrace(streams.err());
            return fail(streams, "internal error; please report it, with the lines above", Exit.FAULT);
        }
    }

    private static int fail(Streams streams, String message, int code) {
        streams.err().println("muster: " + Text.printable(message));
        return code;
    }

    /** Java decodes arguments by the locale, and what that loses could name another file or feature. */
    private static void requireDecoded(String word) {
        if (word.indexOf('\ufffd') < 0) return;
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        if (encoding.equals("UTF-8") && new File(word).exists()) return;
        throw new Refusal("the argument '" + word + "' is not in the locale's encoding, " + encoding
                + "; choose a locale that fits, such as LC_ALL=C.UTF-8, or pass a file on standard input");
    }

    private static int dispatch(String[] words, Streams streams, Output out, BooleanSupplier signalled) {
        for (String word : words) requireDecoded(word);
        List<Command> all = List.of(Command.values());
        List<Command> named = all.stream()
                .filter(command -> words.length > 0 && command.word().equals(words[0]))
                .toList();
        if (named.isEmpty() && (words.length == 0 || !words[0].startsWith("-"))) {
            String commands = all.stream().map(Command::word).collect(Collectors.joining(", "));
            throw new Refusal((words.length == 0 ? "a command is missing" : "'" + words[0] + "' is no command")
                    + "; there are " + commands + " (see 'muster --help')");
        }
        CommandLine line = Command.line(named.isEmpty() ? all : named);
        ParseResult root = line.parseArgs(words);
        ParseResult parsed = root.hasSubcommand() ? root.subcommand() : root;
        if (root.isVersionHelpRequested()) {
            out.line("muster "
                    + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
        } else if (named.isEmpty() || parsed.isUsageHelpRequested()) {
            out.line(parsed.commandSpec()
                    .commandLine()
                    .getUsageMessage(CommandLine.Help.Ansi.OFF)
                    .stripTrailing());
        } else if (named.get(0) == Command.COMPLETION) {
            out.line(AutoComplete.bash("muster", Command.line(all)).stripTrailing());
        } else {
            Call call = new Call(new Arguments(parsed), streams, out, signalled);
            return named.get(0) == Command.ASP ? AspCommand.run(call) : FormulaCommands.run(named.get(0), call);
        }
        return Exit.DONE;
    }
}

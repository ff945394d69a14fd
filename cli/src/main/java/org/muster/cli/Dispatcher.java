package org.muster.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.muster.cli.print.Output;
import picocli.AutoComplete;
import picocli.CommandLine.ParseResult;

/** Parses a command line, runs its command, and turns each way of failing into a line and an exit code. */
final class Dispatcher {
    private Dispatcher() {}

    static int run(String[] words, Streams streams, BooleanSupplier signalled) {
        try (Output out = new Output(streams.out())) {
            return dispatch(words, streams, out, signalled);
        } catch (Refusal e) {
            return fail(streams, e.problem(), Exit.BAD_INPUT);
        } catch (Output.Failure e) {
            return e.isClosedPipe()
                    ? Exit.CLOSED_PIPE
                    : fail(streams, "cannot write the output: " + e.getMessage(), Exit.FAULT);
        } catch (CertificateFiles.WriteFailure e) {
            return fail(streams, String.valueOf(e.getMessage()), Exit.FAULT);
        } catch (OutOfMemoryError e) {
            return fail(streams, Call.MEMORY_ADVICE, Exit.CUT_SHORT);
        } catch (RuntimeException | Error e) {
            e.printStackTrace(streams.err());
            return fail(streams, "internal error; please report it, with the lines above", Exit.FAULT);
        }
    }

    private static int fail(Streams streams, String message, int code) {
        streams.say(message);
        return code;
    }

    private static void requireDecoded(String word) {
        if (LocalFiles.isGarbled(word))
            throw new Refusal(
                    LocalFiles.outsideLocale("the argument '" + word + "'") + ", or pass a file on standard input");
    }

    private static int dispatch(String[] words, Streams streams, Output out, BooleanSupplier signalled) {
        long start = System.nanoTime();
        for (String word : words) requireDecoded(word);
        List<Command> all = List.of(Command.values());
        boolean isNamed = words.length == 0 || !words[0].startsWith("-");
        List<Command> commands = isNamed ? List.of(commandAmong(all, words.length == 0 ? "" : words[0])) : all;
        Command command = commands.get(0);
        Optional<ParsedLine> plain = isNamed ? ParsedLine.ifPlain(command, words) : Optional.empty();
        if (plain.isPresent()) return answer(new Arguments(command, plain.get()), streams, out, signalled, start);
        if (List.of(words).equals(List.of("--version"))) return printVersion(out);
        ParseResult root = Usage.parse(commands, words);
        if (root.isVersionHelpRequested()) {
            return printVersion(out);
        } else if (!isNamed) {
            out.line(Usage.help(root.commandSpec()));
        } else if (root.subcommand().isUsageHelpRequested()) {
            out.line(Usage.help(command, root.subcommand().commandSpec()));
        } else if (command == Command.COMPLETION) {
            out.line(AutoComplete.bash("muster", Usage.of(all, false)).stripTrailing());
        } else {
            return answer(new Arguments(command, ParsedLine.of(root.subcommand())), streams, out, signalled, start);
        }
        return Exit.DONE;
    }

    private static int printVersion(Output out) {
        out.line("muster "
                + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
        return Exit.DONE;
    }

    private static int answer(Arguments arguments, Streams streams, Output out, BooleanSupplier signalled, long start) {
        Call call = new Call(
                arguments, arguments.files().get(0), streams, out, signalled, note -> streams.say(note, arguments));
        call.countStartFrom(start);
        try {
            return arguments.command == Command.ASP
                    ? AspCommand.run(call)
                    : FormulaCommands.run(call, FormulaCommands.printer(call));
        } catch (Refusal e) {
            call.clearProgress(false);
            out.flush();
            streams.say(e.problem(), arguments);
            return Exit.BAD_INPUT;
        }
    }

    static Command commandAmong(List<Command> commands, String word) {
        for (Command command : commands) {
            if (command.word().equals(word)) return command;
        }
        throw new Refusal((word.isEmpty() ? "a command is missing" : "'" + word + "' is no command") + "; there are "
                + commands.stream().map(Command::word).collect(Collectors.joining(", ")) + " (see 'muster --help')");
    }
}

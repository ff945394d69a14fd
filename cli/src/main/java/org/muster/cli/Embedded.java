package org.muster.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import org.muster.Estimate;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.print.JsonPrinter;
import org.muster.cli.print.Output;
import org.muster.cli.print.Printer;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * A command line for many files, run inside another program such as the Spark job. It writes JSON Lines, in which each
 * record names its file, and notes and failures are records too. It is not part of the released API.
 */
public final class Embedded {
    private final Arguments arguments;

    private Embedded(Arguments arguments) {
        this.arguments = arguments;
    }

    /** Takes the words after {@code muster}, and refuses bad usage with an {@link IllegalArgumentException}. */
    public static Embedded parse(List<String> words) {
        List<Command> fit = Arrays.stream(Command.values())
                .filter(command -> command.options().contains(Option.QUERIES) && command != Command.ENCODE)
                .toList();
        try {
            Command command = Dispatcher.commandAmong(fit, words.isEmpty() ? "" : words.get(0));
            ParseResult root = Usage.of(List.of(command), true).parseArgs(words.toArray(String[]::new));
            Arguments arguments = new Arguments(command, ParsedLine.of(root.subcommand()));
            if (arguments.files().isEmpty()) throw new Refusal("a file is missing");
            if (arguments.has(Option.FORMAT) && !arguments.format().equals("json"))
                throw new Refusal("the format is always json");
            if (arguments.has(Option.CERTIFICATE)) throw new Refusal("--certificate is for one file on one machine");
            return new Embedded(arguments);
        } catch (Refusal | ParameterException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    public String command() {
        return arguments.command.word();
    }

    public List<String> files() {
        return arguments.files();
    }

    /** The file of {@code --queries}. */
    public Optional<String> queries() {
        return arguments.has(Option.QUERIES) ? Optional.of(arguments.queries()) : Optional.empty();
    }

    /** Answers for one file, and returns the exit code. */
    public int run(String file, FileAccess files, OutputStream out, BooleanSupplier cancelled) {
        return run(file, files, out, cancelled, true, FormulaCommands::run);
    }

    /** Answers some lines of the queries, which are numbered from {@code first}. Only the first lines get notes. */
    public int runQueries(
            String file,
            FileAccess files,
            List<String> lines,
            long first,
            OutputStream out,
            BooleanSupplier cancelled) {
        byte[] text = lines.stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
        return run(
                file,
                files,
                out,
                cancelled,
                first == 1,
                (call, printer) -> new Queries(call, printer, FormulaLoader.load(call, printer))
                        .answerAll(new ByteArrayInputStream(text), first));
    }

    private int run(
            String file,
            FileAccess files,
            OutputStream stream,
            BooleanSupplier cancelled,
            boolean withNotes,
            ToIntBiFunction<Call, Printer> work) {
        try (Output out = new Output(stream)) {
            JsonPrinter printer = new JsonPrinter(out, Optional.of(file));
            try {
                return work.applyAsInt(
                        new Call(
                                arguments,
                                file,
                                streams(files, stream),
                                out,
                                cancelled,
                                withNotes ? printer::note : note -> {}),
                        printer);
            } catch (Refusal e) {
                printer.error(e.problem());
                return Exit.BAD_INPUT;
            } catch (Output.Failure e) {
                throw e;
            } catch (Call.CutShort | OutOfMemoryError e) {
                printer.error(e instanceof OutOfMemoryError ? Call.MEMORY_ADVICE : String.valueOf(e.getMessage()));
                return Exit.CUT_SHORT;
            } catch (RuntimeException | StackOverflowError e) {
                printer.error("internal error: " + e);
                return Exit.FAULT;
            }
        }
    }

    /**
     * One of several independent runs, whose seed follows that of the command line.
     *
     * @throws IllegalArgumentException if the file is bad, or was not read in time
     */
    public Result<Estimate> estimate(
            String file, FileAccess files, long run, OutputStream notes, BooleanSupplier cancelled) {
        try (Output out = new Output(notes)) {
            JsonPrinter printer = new JsonPrinter(out, Optional.of(file));
            Call call = new Call(arguments, file, streams(files, notes), out, cancelled, printer::note);
            return new Question(call, printer, FormulaLoader.load(call, printer).formula())
                    .muster()
                    .seed(arguments.seed() + run)
                    .estimate();
        } catch (Refusal | Call.CutShort e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** Writes an estimate and its summary. */
    public static void print(String file, Estimate estimate, Status status, OutputStream stream) {
        try (Output out = new Output(stream)) {
            JsonPrinter printer = new JsonPrinter(out, Optional.of(file));
            printer.estimate(estimate);
            printer.summary(status, 1);
        }
    }

    /** Writes the record of a failure. */
    public static void printError(String file, String cause, OutputStream stream) {
        try (Output out = new Output(stream)) {
            new JsonPrinter(out, Optional.of(file)).error(cause);
        }
    }

    private static Streams streams(FileAccess files, OutputStream out) {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        return new Streams(files, InputStream.nullInputStream(), out, nowhere, Terminal.NONE);
    }
}

package org.muster.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.Blame;
import org.muster.Formula;
import org.muster.Listing;
import org.muster.Muster;
import org.muster.Result;
import org.muster.Status;
import org.muster.Syntax;

/** The commands that ask a question of a formula. */
final class FormulaCommands {
    private final Call call;
    private final Printer printer;
    private final Formula<Integer> formula;
    private final @Nullable Formula<Integer> explained;
    private final Muster<Integer> muster;

    private FormulaCommands(Call call, Printer printer, Formula<Integer> formula, Muster<Integer> muster) {
        this.call = call;
        this.printer = printer;
        this.formula = formula;
        explained = call.arguments.has(Option.EXPLAIN) ? formula : null;
        this.muster =
                muster.timeout(call.timeLeft()).cancelWhen(call::isCancelled).onProgress(call::showProgress);
    }

    static int run(Command command, Call call) {
        Arguments arguments = call.arguments;
        Option formats = command == Command.ONE
                ? Option.FORMAT_OF_ONE
                : command == Command.ENCODE ? Option.SYNTAX : Option.FORMAT;
        String format = arguments.word(formats, "text");
        long samples = arguments.number(Option.SAMPLES, 0, Long.MAX_VALUE, 1);
        UnaryOperator<Muster<Integer>> search = arguments.search();
        if (command == Command.VERIFY && arguments.file().equals("-"))
            throw new Refusal("verify reads the 'U' lines from standard input, so the formula must be a file");
        if (format.equals("competition") && arguments.has(Option.EXPLAIN))
            throw new Refusal("--format competition has no place for --explain");
        Printer printer = format.equals("json")
                ? new JsonPrinter(call.out)
                : new TextPrinter(call.out, call.streams.outIsTerminal());
        Formula<Integer> formula;
        try {
            formula = read(call);
        } catch (Call.CutShort e) {
            if (command == Command.COUNT && !arguments.has(Option.BY_SIZE)) printer.count(BigInteger.ZERO, false);
            if (format.equals("competition")) call.out.line("s UNKNOWN");
            printer.summary(e.status, 0);
            return call.conclude(e.status, "the formula was still being read", Map.of());
        }
        return new FormulaCommands(call, printer, formula, search.apply(Muster.of(formula)))
                .answer(command, format, samples);
    }

    private static Formula<Integer> read(Call call) {
        Formula<Integer> formula = Input.read(call, Formula::read);
        for (Formula.Warning warning : formula.warnings()) {
            String doubt = Input.name(call) + ": line " + warning.line() + ": " + warning.cause();
            if (call.arguments.has(Option.STRICT)) throw new Refusal(doubt + " (refused by --strict)");
            call.note("warning: " + doubt);
        }
        if (formula.hadWeights()) call.note(Input.name(call) + ": weights only tell hard clauses from soft ones");
        return formula;
    }

    private int answer(Command command, String format, long samples) {
        return switch (command) {
            case LIST -> list(Printer.Kind.MUS, muster.muses(), "");
            case REPAIRS -> list(Printer.Kind.MCS, muster.repairs(), "");
            case SAMPLE -> list(Printer.Kind.MUS, muster.sample(samples), ", as a uniform sample needs all MUSes");
            case COUNT -> call.arguments.has(Option.BY_SIZE) ? countBySize() : count();
            case ONE -> format.equals("competition") ? competition() : single(muster.one());
            case SMALLEST -> single(muster.smallest());
            case BLAME -> blame();
            case VERIFY -> new Verifier(call, printer, formula, muster).run();
            case ENCODE -> encode(format.equals("aspif") ? Syntax.ASPIF : Syntax.TEXT);
            case ASP, COMPLETION -> throw new IllegalArgumentException(command + " takes no formula");
        };
    }

    private int conclude(Status status, long results, String achieved, Map<String, Long> statistics) {
        printer.summary(status, results);
        return call.conclude(status, achieved, statistics);
    }

    private int list(Printer.Kind kind, Listing<Integer> listing, String whyNone) {
        long printed = 0;
        IdLines lines = printer.lines(kind, listing, formula.groups());
        for (; listing.advance(); printed++) {
            call.clearProgress(true);
            if (explained == null) call.out.line(lines.room(), lines);
            else
                printer.set(
                        kind,
                        IntStream.range(0, listing.size())
                                .mapToObj(i -> formula.groups().get(listing.position(i)))
                                .toList(),
                        explained);
            if (listing.size() == 0 && printed == 0) call.note("the hard clauses are unsatisfiable by themselves");
        }
        if (kind == Printer.Kind.MCS && printed == 0 && listing.status() == Status.COMPLETE) {
            call.note("the hard clauses are unsatisfiable by themselves, so there is no repair");
        }
        return conclude(
                listing.status(), printed, printed + " printed" + (printed == 0 ? whyNone : ""), listing.statistics());
    }

    private int count() {
        Result<BigInteger> count = muster.count();
        call.clearProgress(true);
        printer.count(count.value(), count.status().isComplete());
        return conclude(count.status(), 1, "the count is a lower bound", count.statistics());
    }

    private int countBySize() {
        Result<SortedMap<Integer, BigInteger>> sizes = muster.countBySize();
        call.clearProgress(true);
        sizes.value()
                .forEach((size, count) ->
                        printer.countOfSize(size, count, sizes.status().isComplete()));
        return conclude(sizes.status(), sizes.value().size(), "the counts are lower bounds", sizes.statistics());
    }

    private int blame() {
        Result<List<Blame<Integer>>> blame = muster.blame();
        call.clearProgress(true);
        for (Blame<Integer> each : blame.value())
            printer.blame(each, blame.status().isComplete(), explained);
        String partial = "the blame is partial, from "
                + (blame.value().isEmpty()
                        ? BigInteger.ZERO
                        : blame.value().get(0).total()) + " MUSes";
        if (blame.status() == Status.LIMIT_REACHED) call.note(partial);
        return conclude(blame.status(), blame.value().size(), partial, blame.statistics());
    }

    private int single(Result<Optional<List<Integer>>> mus) {
        call.clearProgress(true);
        mus.value().ifPresent(ids -> printer.set(Printer.Kind.MUS, ids, explained));
        String achieved = mus.value().isPresent() ? "there may be a smaller MUS" : "no MUS was found";
        return conclude(mus.status(), mus.value().isPresent() ? 1 : 0, achieved, mus.statistics());
    }

    private int competition() {
        Result<Optional<List<Integer>>> mus = muster.one();
        call.clearProgress(true);
        call.out.line(
                mus.value().isPresent()
                        ? "s UNSATISFIABLE"
                        : mus.status().isComplete() ? "s SATISFIABLE" : "s UNKNOWN");
        mus.value().ifPresent(ids -> call.out.line("v" + TextPrinter.spaced(ids) + " 0"));
        int code = call.conclude(mus.status(), "no MUS was found", mus.statistics());
        return code != Exit.DONE ? code : mus.value().isPresent() ? Exit.UNSATISFIABLE : Exit.SATISFIABLE;
    }

    /** Part of a program would have other answer sets, so it is written whole or not at all. */
    private int encode(Syntax syntax) {
        StringBuilder program = new StringBuilder();
        Status status;
        try {
            status = muster.encode(syntax, program);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        call.clearProgress(true);
        program.toString().lines().forEach(call.out::line);
        return call.conclude(status, "nothing was written", Map.of());
    }
}

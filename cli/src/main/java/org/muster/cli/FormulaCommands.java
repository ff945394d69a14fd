package org.muster.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.muster.Status;
import org.muster.Syntax;
import org.muster.cli.print.JsonPrinter;
import org.muster.cli.print.Printer;
import org.muster.cli.print.TextPrinter;
import org.muster.cli.words.Screen;
import org.muster.cli.words.WordsPrinter;

/** Loads a formula, and hands the question on it to its command. */
final class FormulaCommands {
    private FormulaCommands() {}

    static Printer printer(Call call) {
        Terminal terminal = call.streams.terminal();
        if (call.inWords())
            return new WordsPrinter(new Screen(call.out::line, terminal.columns(), terminal.hasColour()));
        return call.arguments.format().equals("json")
                ? new JsonPrinter(call.out, Optional.empty())
                : new TextPrinter(call.out, terminal.showsOut());
    }

    static int run(Call call, Printer printer) {
        FormulaLoader.Loaded loaded;
        try {
            loaded = FormulaLoader.load(call, printer);
        } catch (Call.CutShort e) {
            return unread(call, printer, e.status);
        }
        if (call.arguments.has(Option.QUERIES)) return new Queries(call, printer, loaded).answerAll();
        return answer(new Question(call, printer, loaded.formula()));
    }

    private static int unread(Call call, Printer printer, Status status) {
        Arguments arguments = call.arguments;
        boolean counts =
                arguments.command == Command.COUNT ? !arguments.has(Option.BY_SIZE) : arguments.has(Option.COUNT);
        if (counts && !arguments.has(Option.QUERIES))
            printer.count(
                    arguments.command == Command.COUNT ? Printer.Kind.MUS : Printer.Kind.MCS, BigInteger.ZERO, false);
        if (arguments.format().equals("competition")) call.out.line("s UNKNOWN");
        if (arguments.command == Command.REPORT && !call.inWords()) ReportCommand.writeWithoutVerdict(call);
        printer.summary(status, 0);
        return call.conclude(status, "the formula was still being read", Map.of());
    }

    static int answer(Question question) {
        Arguments arguments = question.call.arguments;
        ListingCommands sets = new ListingCommands(question);
        SingleMusCommands single = new SingleMusCommands(question);
        CountCommands counts = new CountCommands(question);
        return switch (arguments.command) {
            case LIST -> sets.list();
            case ONE -> arguments.format().equals("competition") ? single.competition() : single.one();
            case SMALLEST -> single.smallest();
            case SAMPLE -> sets.sample();
            case REPAIRS ->
                question.has(Option.COUNT)
                        ? counts.count(Printer.Kind.MCS, question.muster().countRepairs())
                        : question.has(Option.MENUS) ? sets.menus() : sets.repairs();
            case COUNT ->
                question.has(Option.BY_SIZE)
                        ? counts.countBySize()
                        : counts.count(Printer.Kind.MUS, question.muster().count());
            case BLAME -> question.has(Option.ESTIMATE) ? counts.estimateBlame() : counts.blame();
            case ESTIMATE -> counts.estimate();
            case WHY -> ModelCommands.why(question);
            case FORCED -> ModelCommands.forced(question);
            case SOLVE -> ModelCommands.solve(question);
            case AUDIT -> AuditCommand.run(question);
            case REPORT -> ReportCommand.run(question);
            case VERIFY -> new Verifier(question.call, question.printer, question.formula(), question.muster()).run();
            case ENCODE -> encode(question);
            case ASP, COMPLETION -> throw new IllegalArgumentException(arguments.command + " takes no formula");
        };
    }

    /** Part of a program would have other answer sets, so it is written whole or not at all. */
    private static int encode(Question question) {
        Call call = question.call;
        StringBuilder program = new StringBuilder();
        Status status;
        try {
            status = question.muster()
                    .encode(call.arguments.format().equals("aspif") ? Syntax.ASPIF : Syntax.TEXT, program);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        call.clearProgress(true);
        program.toString().lines().forEach(call.out::line);
        return call.conclude(status, "nothing was written", Map.of());
    }
}

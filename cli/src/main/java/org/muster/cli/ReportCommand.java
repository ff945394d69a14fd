package org.muster.cli;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muster.Formula;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.page.Inquiry;
import org.muster.cli.page.Report;

/** Writes the page that the options ask for. */
final class ReportCommand {

    private ReportCommand() {}

    static int run(Question question) {
        Call call = question.call;
        if (call.inWords()) return inWords(question);
        Formula<Integer> formula = question.formula();
        Report.Written page = report(call)
                .of(new Inquiry(
                        formula,
                        call.configured(formula),
                        question.required(),
                        call.arguments.order(),
                        () -> timeToSearch(call)));
        call.clearProgress(true);
        call.out.line(page.html());
        return call.conclude(page.status(), "the page has no verdict", Map.of());
    }

    /** Markup is of no use on a terminal, so a person gets what the page begins with. */
    private static int inWords(Question question) {
        Result<Optional<List<Integer>>> found = question.muster().core();
        int code = found.status() == Status.SATISFIABLE
                ? AuditCommand.run(question)
                : new SingleMusCommands(question).one(found);
        question.printer.hint("The whole report is a page. To write it, add: > report.html");
        return code;
    }

    /** A tenth of the limit is kept for writing the page. */
    private static Duration timeToSearch(Call call) {
        Duration left = call.timeLeft().minus(call.arguments.timeout().dividedBy(10));
        return left.isNegative() ? Duration.ZERO : left;
    }

    static void writeWithoutVerdict(Call call) {
        call.out.line(report(call).withoutVerdict());
    }

    /** The page is for sending on, so it tells nothing of the folders of this machine. */
    private static Report report(Call call) {
        return new Report(withoutFolder(call.file), premises(call.arguments));
    }

    private static String withoutFolder(String file) {
        return Input.name(file).substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
    }

    private static List<String> premises(Arguments arguments) {
        List<String> premises = new ArrayList<>();
        for (Option option : List.of(Option.ASSUME, Option.HARD, Option.WITHOUT, Option.WITH)) {
            String label =
                    switch (option) {
                        case ASSUME -> "Wishes: ";
                        case HARD -> "Never blamed: ";
                        case WITHOUT -> "Left out: ";
                        default -> "Only the conflicts with rule ";
                    };
            if (arguments.has(option)) premises.add(label + String.join(", ", arguments.texts(option)));
        }
        for (String file : arguments.texts(Option.WISHES)) premises.add("Wishes from " + withoutFolder(file));
        if (arguments.has(Option.BOUND))
            premises.add("Integers that lack a bound are kept within \u00b1"
                    + arguments.texts(Option.BOUND).get(0) + ".");
        if (arguments.has(Option.MERGE_EQUAL)) premises.add("Equal rules count as one.");
        return premises;
    }
}

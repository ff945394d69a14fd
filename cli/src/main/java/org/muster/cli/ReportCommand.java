package org.muster.cli;

import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.muster.Formula;
import org.muster.cli.page.Inquiry;
import org.muster.cli.page.Report;

/** Writes the page that the options ask for. */
final class ReportCommand {

    private ReportCommand() {}

    static int run(Question question) {
        Call call = question.call;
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
        String name = Input.name(call);
        int folderEnd = Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar));
        return new Report(name.substring(folderEnd + 1), premises(call.arguments));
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
        if (arguments.has(Option.MERGE_EQUAL)) premises.add("Equal rules count as one.");
        return premises;
    }
}

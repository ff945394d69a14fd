package org.muster.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muster.Result;
import org.muster.Status;

/** Writes the page. Its sections share the time limit, and each says what it lacks; only the verdict must be had. */
final class ReportCommand {

    private ReportCommand() {}

    static int run(Question question) {
        Call call = question.call;
        if (question.has(Option.WITH)) question.muster();
        RuleView view = new RuleView(question.formula(), new Html());
        Result<Optional<List<Integer>>> first =
                call.configured(view.formula()).timeout(call.timeLeft()).one();
        if (first.status() == Status.SATISFIABLE) {
            write(call, AuditSection.write(question, view), Page.Mood.FINE, view.html());
        } else if (first.value().isPresent()) {
            ConflictSection.write(question, first.value().get(), view);
            String conflicts = BlameSection.write(question, view);
            RepairSection.write(question, view);
            String subject = question.has(Option.ASSUME) ? "The wishes and the rules" : "The rules";
            String count = conflicts.isEmpty()
                    ? ""
                    : ": they have " + conflicts
                            + (question.has(Option.WITH) ? " with rule " + call.arguments.requiredGroup() : "");
            write(call, subject + " cannot all hold" + count + ".", Page.Mood.CONFLICT, view.html());
        } else {
            writeWithoutVerdict(call);
        }
        return call.conclude(
                first.status().isCutShort() ? first.status() : Status.COMPLETE, "the page has no verdict", Map.of());
    }

    static void writeWithoutVerdict(Call call) {
        write(
                call,
                "The search was cut short before it found a conflict, or found that there is none.",
                Page.Mood.UNKNOWN,
                new Html().caveat("Give it longer with --timeout."));
    }

    private static void write(Call call, String verdict, Page.Mood mood, Html body) {
        String name = Input.name(call);
        // The page is for sending on, so it tells nothing of the folders of this machine.
        String title = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
        call.clearProgress(true);
        call.out.line(new Page(title, verdict, mood, premises(call.arguments), body).render());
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

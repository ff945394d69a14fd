package org.muster.cli;

import java.util.List;
import java.util.Set;
import org.muster.AuditReport;
import org.muster.Finding;
import org.muster.Result;
import org.muster.cli.print.AuditPhrases;
import org.muster.cli.print.Printer;
import org.muster.cli.print.TextPrinter;

/** Prints the faults of a model, and fails on those that the user names. */
final class AuditCommand {
    /** So few findings fit a screen with their reasoning. */
    private static final int FEW_FINDINGS = 4;

    private final Question question;
    private final Call call;

    private AuditCommand(Question question) {
        this.question = question;
        call = question.call;
    }

    /** Returns the exit code. */
    static int run(Question question) {
        AuditCommand command = new AuditCommand(question);
        // The search for causes may double the work.
        return question.printer instanceof TextPrinter text ? command.withoutCauses(text) : command.withCauses();
    }

    private int withoutCauses(TextPrinter text) {
        Result<List<Finding<Integer>>> audit = question.model().audit();
        call.clearProgress(true);
        for (Finding<Integer> finding : audit.value()) text.finding(finding, detail(finding, false));
        return conclude(audit, audit.value());
    }

    private int withCauses() {
        Result<AuditReport<Integer>> audit = question.model().auditReport();
        List<Finding<Integer>> findings = audit.value().findings();
        boolean areFew = findings.size() <= FEW_FINDINGS;
        call.clearProgress(true);
        question.printer.audit(new Printer.Audit(
                audit.value(),
                audit.status().isComplete(),
                areFew || question.has(Option.STEPS) || question.has(Option.EXPLAIN),
                question::formula,
                finding -> detail(finding, areFew)));
        return conclude(audit, findings);
    }

    private Printer.Detail detail(Finding<Integer> finding, boolean offersSteps) {
        return question.detailWithSteps(model -> model.explain(finding), offersSteps);
    }

    private int conclude(Result<?> audit, List<Finding<Integer>> findings) {
        int code = question.conclude(audit, findings.size(), "there may be more faults");
        Set<Finding.Kind> fatal = call.arguments.fatalKinds();
        List<Finding<Integer>> failures = findings.stream()
                .filter(finding -> fatal.contains(finding.kind()))
                .toList();
        if (failures.isEmpty()) return code;
        call.note("--fail-on: found " + AuditPhrases.tally(failures));
        return Exit.FAULT;
    }
}

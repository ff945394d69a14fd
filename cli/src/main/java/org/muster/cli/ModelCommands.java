package org.muster.cli;

import java.util.List;
import org.muster.Finding;
import org.muster.Result;
import org.muster.Why;

/** The commands for a model that is satisfiable. Each returns its exit code. */
final class ModelCommands {
    private ModelCommands() {}

    static int why(Question question) {
        String claim = question.call.arguments.claim();
        Result<Why<Integer>> why =
                Refusal.ifIllegal("'" + claim + "'", () -> question.model().why(claim));
        question.call.clearProgress(true);
        why.value()
                .reason()
                .ifPresent(reason -> question.printer.reason(
                        claim, reason.groups(), question.detail(why.value().reason())));
        why.value().counterExample().ifPresent(names -> question.printer.counterExample(claim, names));
        return question.conclude(why, why.status().isComplete() ? 1 : 0, "there is no answer");
    }

    static int audit(Question question) {
        Result<List<Finding<Integer>>> audit = question.model().audit();
        question.call.clearProgress(true);
        for (Finding<Integer> finding : audit.value())
            question.printer.finding(finding, question.detailWithSteps(model -> model.explain(finding), false));
        return question.conclude(audit, audit.value().size(), "there may be more faults");
    }
}

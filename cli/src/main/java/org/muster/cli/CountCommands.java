package org.muster.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import org.muster.Blame;
import org.muster.Estimate;
import org.muster.EstimatedBlame;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.print.Printer;

/** The commands that count or estimate. Each returns its exit code. */
final class CountCommands {
    private final Question question;
    private final Call call;
    private final Printer printer;

    CountCommands(Question question) {
        this.question = question;
        call = question.call;
        printer = question.printer;
    }

    int count(Printer.Kind kind, Result<BigInteger> count) {
        call.clearProgress(true);
        printer.count(kind, count.value(), count.status().isComplete());
        return question.conclude(count, 1, "the count is a lower bound");
    }

    int countBySize() {
        Result<SortedMap<Integer, BigInteger>> sizes = question.muster().countBySize();
        call.clearProgress(true);
        printer.countsBySize(sizes.value(), sizes.status().isComplete());
        return question.conclude(sizes, sizes.value().size(), "the counts are lower bounds");
    }

    int blame() {
        Result<List<Blame<Integer>>> blame = question.muster().blame();
        call.clearProgress(true);
        printer.blame(blame.value(), blame.status().isComplete(), question.detail());
        String partial = "the blame is partial, from "
                + (blame.value().isEmpty()
                        ? BigInteger.ZERO
                        : blame.value().get(0).total())
                + " MUSes; its shares describe only those found (see --estimate)";
        if (blame.status() == Status.LIMIT_REACHED) call.note(partial);
        return question.conclude(blame, blame.value().size(), partial);
    }

    int estimate() {
        Result<Estimate> estimate = question.muster().estimate();
        call.clearProgress(true);
        printer.estimate(estimate.value());
        return concludeEstimate(estimate, 1, estimate.value().value().isPresent());
    }

    int estimateBlame() {
        Result<List<EstimatedBlame<Integer>>> blame = question.muster().estimateBlame();
        call.clearProgress(true);
        printer.estimatedBlame(blame.value(), question.detail());
        return concludeEstimate(blame, blame.value().size(), !blame.value().isEmpty());
    }

    /** An estimate improves for as long as it may run, so a time limit is a proper end for it. */
    private int concludeEstimate(Result<?> result, long results, boolean hasEstimate) {
        int code = question.conclude(
                result, results, hasEstimate ? "more time would narrow the estimate" : "there is no estimate");
        return hasEstimate && result.status() == Status.TIMED_OUT ? Exit.DONE : code;
    }
}

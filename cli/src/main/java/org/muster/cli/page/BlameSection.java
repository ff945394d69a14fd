package org.muster.cli.page;

import java.math.BigInteger;
import java.util.List;
import org.muster.Blame;
import org.muster.EstimatedBlame;
import org.muster.Result;
import org.muster.cli.print.BlameRanking;
import org.muster.cli.print.Phrases;

/** The rules that are in most conflicts, as bars. */
final class BlameSection {
    private static final int SHOWN = 10;

    private BlameSection() {}

    /**
     * Takes up to three quarters of the time that is left, and returns the number of conflicts in words, if it has one.
     *
     * @param found how many conflicts are known already
     */
    static String write(Inquiry inquiry, int found, RuleView view) {
        boolean hasRepeats =
                !inquiry.timeLeft().get().isZero() && view.formula().hasEqualGroups();
        Result<List<Blame<Integer>>> blame = inquiry.conflicts(2).blame();
        boolean exact = blame.status().isComplete();
        List<EstimatedBlame<Integer>> estimated =
                exact ? List.of() : inquiry.conflicts(2).estimateBlame().value();
        BigInteger total =
                blame.value().isEmpty() ? BigInteger.ZERO : blame.value().get(0).total();

        Html html = view.html().heading("Most to blame", "The share of the conflicts that hold each rule.");
        if (hasRepeats)
            html.caveat(
                    "Some rules stand more than once, which multiplies the conflicts. --merge-equal counts them as one.");
        if (!estimated.isEmpty())
            html.caveat(
                    "Estimated, as not all conflicts could be counted in time. The errors are those of a 95% interval.");
        else if (!exact)
            html.caveat(
                    total.signum() == 0
                            ? "Time ran out before any was counted."
                            : "Partial: these shares describe only the " + Phrases.roughly(total, "conflict")
                                    + " found in time, and those are close relatives.");
        BlameRanking ranking =
                estimated.isEmpty() ? BlameRanking.ofCounts(blame.value()) : BlameRanking.ofEstimates(estimated);
        List<BlameRanking.Bar> bars = ranking.top(SHOWN, view.formula());
        for (BlameRanking.Bar bar : bars) bar(bar, view);
        int more = ranking.rulesBeyond(bars);
        if (more > 0)
            html.element("p", "And " + Phrases.counted(more, "more rule") + ", with no larger share.", "class", "hint");
        BigInteger known = total.max(BigInteger.valueOf(found));
        return known.signum() == 0 ? "" : (exact ? "" : "at least ") + Phrases.roughly(known, "conflict");
    }

    private static void bar(BlameRanking.Bar bar, RuleView view) {
        view.html().open("div", "class", "share");
        view.foldable(bar.rules());
        view.html().bar(bar.share()).element("span", bar.figure()).close("div");
    }
}

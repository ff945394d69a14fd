package org.muster.cli.page;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.muster.Blame;
import org.muster.EstimatedBlame;
import org.muster.Result;

/** The rules that are in most conflicts, as bars. */
final class BlameSection {
    private static final int SHOWN = 10;

    private BlameSection() {}

    /** Takes up to three quarters of the time that is left, and returns the number of conflicts in words, if it has one. */
    static String write(Inquiry inquiry, RuleView view) {
        boolean hasRepeats =
                !inquiry.timeLeft().get().isZero() && view.formula().hasEqualGroups();
        Result<List<Blame<Integer>>> blame = inquiry.conflicts(2).blame();
        boolean exact = blame.status().isComplete();
        List<EstimatedBlame<Integer>> estimated =
                exact ? List.of() : inquiry.conflicts(2).estimateBlame().value();
        BigInteger total =
                blame.value().isEmpty() ? BigInteger.ZERO : blame.value().get(0).total();

        Html html = view.html().element("h2", "Most to blame");
        html.element("p", "The share of the conflicts that hold each rule.", "class", "hint");
        if (hasRepeats)
            html.caveat(
                    "Some rules stand more than once, which multiplies the conflicts. --merge-equal counts them as one.");
        if (!estimated.isEmpty()) {
            html.caveat(
                    "Estimated, as not all conflicts could be counted in time. The errors are those of a 95% interval.");
            for (EstimatedBlame<Integer> each : first(estimated))
                bar(
                        view,
                        each.group(),
                        each.share(),
                        String.format(
                                Locale.ROOT, "%s \u00b1 %.0f", percent(each.share()), Math.ceil(100 * each.error())));
        } else {
            if (!exact)
                html.caveat(
                        total.signum() == 0
                                ? "Time ran out before any was counted."
                                : "Partial: these shares describe only the " + Page.counted(total, "conflict")
                                        + " found in time, and those are close relatives.");
            for (Blame<Integer> each : first(blame.value()))
                bar(view, each.group(), each.share(), percent(each.share()));
        }
        int more = (estimated.isEmpty() ? blame.value().size() : estimated.size()) - SHOWN;
        if (more > 0)
            html.element("p", "And " + Page.counted(more, "more rule") + ", with no larger share.", "class", "hint");
        return total.signum() == 0 ? "" : (exact ? "" : "at least ") + Page.counted(total, "conflict");
    }

    private static <T> List<T> first(List<T> ranking) {
        return ranking.subList(0, Math.min(SHOWN, ranking.size()));
    }

    /** Only a rule that is in every conflict gets 100%. */
    private static String percent(double share) {
        return share < 0.005 ? "<1%" : share < 1 && share >= 0.995 ? ">99%" : Math.round(100 * share) + "%";
    }

    private static void bar(RuleView view, int id, double share, String figure) {
        view.html().open("div", "class", "share");
        view.rule(id);
        view.html()
                .open("div", "class", "track")
                .element("div", "", "class", "bar", "style", String.format(Locale.ROOT, "width:%.1f%%", 100 * share))
                .close("div")
                .element("span", figure)
                .close("div");
    }
}

package org.muster.cli.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.muster.Engine;
import org.muster.Listing;
import org.muster.Muster;
import org.muster.Order;
import org.muster.PreparedModel;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.print.Text;

/** A few short and different conflicts, each with its reasoning. */
final class ConflictSection {
    private static final int SHOWN = 3;
    private static final int CANDIDATES = 30;

    private ConflictSection() {}

    /** One conflict is known already. Each search takes a part of the time that is left, so some always remains. */
    static void write(Inquiry inquiry, List<Integer> known, RuleView view) {
        Set<List<Integer>> candidates = new LinkedHashSet<>();
        Best best = best(inquiry);
        best.mus().ifPresent(candidates::add);
        if (inquiry.required().map(known::contains).orElse(true)) candidates.add(known);
        inquiry.conflicts(8)
                .order(Order.ANY)
                .engine(Engine.DIVERSE)
                .limit(CANDIDATES)
                .muses()
                .forEach(candidates::add);
        boolean proven = best.mus().isPresent() && !best.status().isCutShort();

        Html html = view.html().element("h2", "Why");
        html.element(
                "p",
                "A conflict is a set of rules that cannot all hold, though any fewer of them can.",
                "class",
                "hint");
        if (candidates.isEmpty())
            html.caveat(
                    best.status().isComplete()
                            ? "No conflict holds that rule."
                            : "No conflict with that rule was found in time.");
        else if (!proven) html.caveat("These are the shortest that were found in time. There may be shorter ones.");
        PreparedModel<Integer> model = inquiry.muster().prepare();
        List<List<Integer>> chosen = choose(new ArrayList<>(candidates), proven);
        for (int i = 0; i < chosen.size(); i++) {
            List<Integer> ids = chosen.get(i);
            String rank = i > 0 || !proven
                    ? ""
                    : inquiry.order() != Order.ANY
                            ? ", the first by " + Text.word(inquiry.order())
                            : ", and none has fewer";
            html.open("section", "class", "card")
                    .element("h3", "Conflict " + (i + 1) + ": " + Page.counted(ids.size(), "rule") + rank);
            view.reasoning(
                    ids, model.timeout(inquiry.partOfTimeLeft(4)).explain(ids).value());
            html.close("section");
        }
    }

    private record Best(Optional<List<Integer>> mus, Status status) {}

    private static Best best(Inquiry inquiry) {
        Muster<Integer> muster = inquiry.conflicts(5);
        if (inquiry.order() == Order.ANY) {
            Result<Optional<List<Integer>>> smallest = muster.smallest();
            return new Best(smallest.value(), smallest.status());
        }
        Listing<Integer> first = muster.limit(1).muses();
        return new Best(first.stream().findFirst(), first.status());
    }

    /** A rule that has been shown counts double against a conflict, so that the next is short and also new. */
    private static List<List<Integer>> choose(List<List<Integer>> candidates, boolean firstIsBest) {
        List<List<Integer>> chosen = new ArrayList<>();
        Set<Integer> shown = new HashSet<>();
        while (chosen.size() < SHOWN && !candidates.isEmpty()) {
            List<Integer> next = chosen.isEmpty() && firstIsBest
                    ? candidates.get(0)
                    : Collections.min(
                            candidates,
                            Comparator.comparingLong(ids -> ids.size()
                                    + ids.stream().filter(shown::contains).count()));
            candidates.remove(next);
            chosen.add(next);
            shown.addAll(next);
        }
        return chosen;
    }
}

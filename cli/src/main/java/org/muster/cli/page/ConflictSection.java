package org.muster.cli.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.muster.Engine;
import org.muster.Explanation;
import org.muster.Listing;
import org.muster.Muster;
import org.muster.Order;
import org.muster.PreparedModel;
import org.muster.Result;
import org.muster.Status;
import org.muster.cli.print.Phrases;
import org.muster.cli.print.Text;

/** A few short and different conflicts, each with its reasoning. */
final class ConflictSection {
    private static final int SHOWN = 3;
    private static final int CANDIDATES = 30;

    private ConflictSection() {}

    /**
     * One conflict is known already. It comes first if a sum refutes it, as a shorter one may need pages of cases. Each
     * search takes a part of the time that is left, so some always remains.
     */
    static void write(Inquiry inquiry, List<Integer> known, RuleView view) {
        PreparedModel<Integer> model = inquiry.muster().prepare();
        Map<List<Integer>, Optional<Explanation<Integer>>> reasons = new HashMap<>();
        Function<List<Integer>, Optional<Explanation<Integer>>> explain =
                ids -> model.timeout(inquiry.partOfTimeLeft(4)).explain(ids).value();
        boolean isInQuestion = inquiry.required().map(known::contains).orElse(true);
        boolean leadsWithSum = isInQuestion
                && inquiry.order() == Order.ANY
                && reasons.computeIfAbsent(known, explain)
                        .filter(Explanation::showsSum)
                        .isPresent();
        Set<List<Integer>> candidates = new LinkedHashSet<>();
        if (leadsWithSum) candidates.add(known);
        Best best = best(inquiry);
        best.mus().ifPresent(candidates::add);
        if (isInQuestion) candidates.add(known);
        inquiry.conflicts(8)
                .order(Order.ANY)
                .engine(Engine.DIVERSE)
                .limit(CANDIDATES)
                .muses()
                .forEach(candidates::add);
        boolean proven = best.mus().isPresent() && !best.status().isCutShort();

        Html html = view.html()
                .heading("Why", "A conflict is a set of rules that cannot all hold, though any fewer of them can.");
        if (candidates.isEmpty())
            html.caveat(
                    best.status().isComplete()
                            ? "No conflict holds that rule."
                            : "No conflict with that rule was found in time.");
        else if (!proven) html.caveat("These were found in time. There may be shorter ones.");
        List<List<Integer>> chosen = choose(new ArrayList<>(candidates), proven || leadsWithSum);
        for (int i = 0; i < chosen.size(); i++) {
            List<Integer> ids = chosen.get(i);
            boolean isBest =
                    i == 0 && proven && ids.size() == best.mus().orElseThrow().size();
            String rank = inquiry.order() == Order.ANY
                    ? ", and none has fewer"
                    : ", the first by " + Text.word(inquiry.order());
            html.open("section", "class", "card")
                    .element(
                            "h3",
                            "Conflict " + (i + 1) + ": " + Phrases.counted(ids.size(), "rule") + (isBest ? rank : ""));
            new ReasoningView(view).write(ids, reasons.computeIfAbsent(ids, explain));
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
    private static List<List<Integer>> choose(List<List<Integer>> candidates, boolean firstLeads) {
        List<List<Integer>> chosen = new ArrayList<>();
        Set<Integer> shown = new HashSet<>();
        while (chosen.size() < SHOWN && !candidates.isEmpty()) {
            List<Integer> next = chosen.isEmpty() && firstLeads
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

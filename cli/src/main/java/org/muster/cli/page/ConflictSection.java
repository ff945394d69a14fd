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

/** A few short and different conflicts, each with its reasoning. Each search takes a part of the time that is left. */
final class ConflictSection {
    private static final int SHOWN = 3;
    private static final int CANDIDATES = 30;

    /** A conflict is told by its difference from the first, if it shares this many rules for each that differs. */
    private static final int SHARED_PER_DIFFERENCE = 4;

    private final Inquiry inquiry;
    private final RuleView view;
    private final Html html;
    private final PreparedModel<Integer> model;
    private final Map<List<Integer>, Optional<Explanation<Integer>>> reasons = new HashMap<>();

    ConflictSection(Inquiry inquiry, RuleView view) {
        this.inquiry = inquiry;
        this.view = view;
        html = view.html();
        model = inquiry.muster().prepare();
    }

    /** One conflict is known already. Returns the number of those that were found. */
    int write(List<Integer> known) {
        boolean isInQuestion = inquiry.required().map(known::contains).orElse(true);
        Best best = best();
        boolean leadsWithSum = isInQuestion && inquiry.order() == Order.ANY && leadsBySum(known, best);
        Set<List<Integer>> candidates = new LinkedHashSet<>();
        if (leadsWithSum) candidates.add(known);
        best.mus().ifPresent(candidates::add);
        if (isInQuestion) candidates.add(known);
        inquiry.conflicts(8)
                .order(Order.ANY)
                .engine(Engine.DIVERSE)
                .limit(CANDIDATES)
                .muses()
                .forEach(candidates::add);
        boolean proven = best.mus().isPresent() && !best.status().isCutShort();

        html.heading("Why", "A conflict is a set of rules that cannot all hold, though any fewer of them can.");
        if (candidates.isEmpty())
            html.caveat(
                    best.status().isComplete()
                            ? "No conflict holds that rule."
                            : "No conflict with that rule was found in time.");
        else if (!proven) html.caveat("Time ran out, so there may be shorter ones than these.");
        List<List<Integer>> chosen = choose(new ArrayList<>(candidates), proven || leadsWithSum);
        for (int i = 0; i < chosen.size(); i++) {
            List<Integer> ids = chosen.get(i);
            boolean isBest =
                    i == 0 && proven && ids.size() == best.mus().orElseThrow().size();
            html.open("section", "class", "card")
                    .element(
                            "h3",
                            "Conflict " + (i + 1) + ": " + Phrases.counted(ids.size(), "rule")
                                    + (isBest ? rank() : ""));
            if (i == 0) reasoning(ids);
            else besideTheFirst(ids, chosen.get(0));
            html.close("section");
        }
        return candidates.size();
    }

    /** A conflict that a sum refutes comes before the shortest, which may need pages of cases. */
    private boolean leadsBySum(List<Integer> known, Best best) {
        Optional<Explanation<Integer>> reason =
                reasonOf(known).filter(found -> found.sum().isPresent());
        return reason.isPresent()
                && (reason.get().showsSum()
                        || best.mus()
                                .flatMap(this::reasonOf)
                                .flatMap(Explanation::sum)
                                .isEmpty());
    }

    private String rank() {
        return inquiry.order() == Order.ANY ? ", and none has fewer" : ", the first by " + Text.word(inquiry.order());
    }

    private Optional<Explanation<Integer>> reasonOf(List<Integer> conflict) {
        return reasons.computeIfAbsent(
                conflict,
                ids -> model.timeout(inquiry.partOfTimeLeft(4)).explain(ids).value());
    }

    private void reasoning(List<Integer> ids) {
        new ReasoningView(view).write(ids, reasonOf(ids));
    }

    private void besideTheFirst(List<Integer> ids, List<Integer> first) {
        List<Integer> added = without(ids, first);
        List<Integer> removed = without(first, ids);
        if (ids.size() - added.size() < SHARED_PER_DIFFERENCE * Math.max(added.size(), removed.size())) {
            reasoning(ids);
            return;
        }
        html.element("p", "As conflict 1, but with");
        view.rules(added);
        html.element("p", "in place of");
        view.rules(removed);
        html.open("details").element("summary", "The reasoning");
        reasoning(ids);
        html.close("details");
    }

    private static List<Integer> without(List<Integer> ids, List<Integer> others) {
        Set<Integer> excluded = new HashSet<>(others);
        return ids.stream().filter(id -> !excluded.contains(id)).toList();
    }

    private record Best(Optional<List<Integer>> mus, Status status) {}

    private Best best() {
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

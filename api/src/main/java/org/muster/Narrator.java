package org.muster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.Explanation.Kind;
import org.muster.Explanation.Origin;
import org.muster.Explanation.Rule;
import org.muster.Explanation.Step;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermPrinter;
import org.muster.formula.rules.RuleSet;
import org.muster.prepared.ModelWithWishes;
import org.muster.prover.RuleClauses;
import org.muster.steps.CaseSearch;
import org.muster.steps.Line;

/** Puts the answers about a model into the caller's own objects, names and texts. */
final class Narrator<G> {
    private final Wishes<G> wishes;
    private final RuleSet rules;
    private final ModelWithWishes wished;

    Narrator(Wishes<G> wishes, ModelWithWishes wished) {
        this.wishes = wishes;
        this.wished = wished;
        rules = wishes.model().rules();
    }

    /** Empty if the groups hold together with the denial of the claim, if there is a claim. */
    Optional<Explanation<G>> explain(int[] groups, @Nullable Term claim, String claimText) {
        return wished.contradiction(groups, claim).map(needed -> {
            Map<RuleClauses, Rule<G>> written = new LinkedHashMap<>();
            for (RuleClauses rule : needed) written.put(rule, written(rule.rule, claimText));
            List<Line> lines = CaseSearch.refute(needed, Explanation.MOST_STEPS, wished.meter());
            return new Explanation<>(wishes.groupsAt(groups), List.copyOf(written.values()), steps(lines, written));
        });
    }

    private Rule<G> written(int rule, String claim) {
        if (rule == RuleClauses.DENIAL) return new Rule<>(Origin.DENIAL, Optional.empty(), claim, "", 0);
        if (rule >= rules.size()) {
            Wishes.Wish<G> wish = wishes.ofRule(rule);
            String text = wish.statement().text();
            return new Rule<>(
                    Origin.WISH,
                    Optional.of(wish.group()),
                    text == null ? print(wish.statement().term()) : text,
                    "",
                    0);
        }
        Origin origin = rules.isWish(rule) ? Origin.WISH : Origin.MODEL;
        return new Rule<>(origin, wishes.model().groupOf(rule), rules.text(rule), rules.file(rule), rules.line(rule));
    }

    private List<Step<G>> steps(List<Line> lines, Map<RuleClauses, Rule<G>> written) {
        List<Step<G>> steps = new ArrayList<>();
        Map<Line, Integer> numbers = new HashMap<>();
        int depth = 0;
        for (Line line : lines) {
            if (line.opensCase()) depth++;
            else if (line.closesCase()) depth--;
            boolean contradiction = line.conclusion == Line.CONTRADICTION;
            int signed = contradiction ? 0 : wished.signed(line.conclusion);
            numbers.put(line, steps.size() + 1);
            steps.add(new Step<>(
                    steps.size() + 1,
                    depth,
                    contradiction ? Kind.CONTRADICTION : line.opensCase() ? Kind.CASE : Kind.VALUE,
                    contradiction ? "" : name(signed),
                    signed > 0,
                    Optional.ofNullable(line.rule).map(written::get),
                    line.premises().stream().map(numbers::get).toList()));
        }
        return List.copyOf(steps);
    }

    private String name(int signed) {
        return rules.variables().name(Math.abs(signed));
    }

    private String print(Term term) {
        return TermPrinter.print(term, this::name);
    }
}

package org.muster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muster.Explanation.Kind;
import org.muster.Explanation.Origin;
import org.muster.Explanation.Rule;
import org.muster.Explanation.Step;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.TermPrinter;
import org.muster.formula.rules.RuleSet;
import org.muster.prepared.Fault;
import org.muster.prepared.Situation;
import org.muster.prover.Answer;
import org.muster.prover.RuleClauses;
import org.muster.steps.Line;

/** Puts the answers about a situation into the caller's own objects, names and texts. */
final class Narrator<G> {
    private final Wishes<G> wishes;
    private final RuleSet rules;
    private final Situation situation;

    Narrator(Wishes<G> wishes, Situation situation) {
        this.wishes = wishes;
        this.situation = situation;
        rules = wishes.model().rules();
    }

    Why<G> why(Term claim, String text) {
        List<RuleClauses> denial = situation.deny(claim);
        Answer answer = situation.solve(denial);
        if (answer instanceof Answer.Core core) {
            return new Why<>(explain(situation.shrink(core, denial), denial, text), Optional.empty());
        }
        int[] example = situation.trueVariables((Answer.Model) answer);
        return new Why<>(
                Optional.empty(),
                Optional.of(Arrays.stream(example).mapToObj(this::name).toList()));
    }

    /** Empty if the groups hold together with the denial, which has the text of the claim that it denies. */
    Optional<Explanation<G>> explain(int[] groups, List<RuleClauses> denial, String claim) {
        return situation.reason(groups, denial, Explanation.MOST_STEPS).map(reasoning -> {
            Map<RuleClauses, Rule<G>> written = new LinkedHashMap<>();
            for (RuleClauses rule : reasoning.rules()) written.put(rule, written(rule.rule, claim));
            return new Explanation<>(
                    wishes.groupsAt(groups), List.copyOf(written.values()), steps(reasoning.lines(), written));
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
            int signed = contradiction ? 0 : situation.signed(line.conclusion);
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

    Finding<G> finding(Fault fault) {
        int subject = fault.subject();
        boolean ofVariable = fault.kind() == Fault.Kind.DEAD || fault.kind() == Fault.Kind.FALSE_OPTIONAL;
        boolean ofRule = fault.kind() == Fault.Kind.REDUNDANT;
        return new Finding<>(
                Finding.Kind.valueOf(fault.kind().name()),
                ofVariable ? Optional.of(name(subject)) : Optional.empty(),
                ofRule ? wishes.model().groupOf(subject) : Optional.empty(),
                wishes.groupsAt(fault.reason()),
                new Finding.Claim(
                        fault.claim(), ofRule ? rules.text(subject) : print(fault.claim()), rules.variables()));
    }

    private String print(Term term) {
        return TermPrinter.print(term, this::name);
    }
}

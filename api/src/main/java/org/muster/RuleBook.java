package org.muster;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.muster.Explanation.Kind;
import org.muster.Explanation.Origin;
import org.muster.Explanation.Rule;
import org.muster.formula.rules.Role;
import org.muster.formula.rules.RuleSet;
import org.muster.formula.rules.Statement;
import org.muster.reason.Unknowns;
import org.muster.reason.WrittenRule;
import org.muster.reason.WrittenRule.Form;
import org.muster.words.Phrase;
import org.muster.words.RuleWording;

/** The rules of a model and its wishes: as the explainer takes them, and in the caller's own objects. */
final class RuleBook<G> {
    private final Wishes<G> wishes;
    private final RuleSet rules;
    final Unknowns unknowns;
    final RuleWording wording;

    RuleBook(Wishes<G> wishes) {
        this.wishes = wishes;
        rules = wishes.model().rules();
        unknowns = new Unknowns(rules.variables());
        wording = new RuleWording(unknowns, rules.tree());
    }

    List<Sentence<G>> describe(Collection<? extends G> groups) {
        return sentences(wording.list(groups.stream()
                .map(group -> written(wishes.model().ruleOf(group)))
                .toList()));
    }

    /** Ranges are none, since every step may use them. */
    IntStream hardRules() {
        if (rules.groups() == rules.size()) return IntStream.empty();
        return IntStream.range(0, rules.size()).filter(rule -> rules.role(rule) == Role.HARD && !isRange(rule));
    }

    boolean isRange(int rule) {
        return statement(rule)
                .filter(given -> given.kind() == Statement.Kind.RANGE)
                .isPresent();
    }

    private Optional<Statement> statement(int rule) {
        return rule < rules.size()
                ? rules.statement(rule)
                : Optional.of(wishes.ofRule(rule).statement());
    }

    WrittenRule written(int rule) {
        if (rule >= rules.size()) {
            Statement wish = wishes.ofRule(rule).statement();
            return new WrittenRule(
                    rule,
                    Form.WISH,
                    wish.term(),
                    "",
                    wish.text() == null ? unknowns.print(wish.term()) : wish.text(),
                    "",
                    0);
        }
        // A builder's rule has no place, and is known by the caller's object.
        boolean isBuilt = rules.line(rule) == 0 && !rules.isWish(rule);
        return WrittenRule.of(
                rules,
                rule,
                isBuilt ? wishes.model().groupOf(rule).map(String::valueOf).orElse("") : rules.label(rule));
    }

    List<Rule<G>> rules(List<WrittenRule> written) {
        return written.stream().map(this::rule).toList();
    }

    Rule<G> rule(WrittenRule rule) {
        if (rule.form() == Form.DENIAL) return new Rule<>(Origin.DENIAL, Optional.empty(), rule.text(), "", 0);
        Optional<G> group = rule.number() < rules.size()
                ? wishes.model().groupOf(rule.number())
                : Optional.of(wishes.ofRule(rule.number()).group());
        return new Rule<>(
                rule.form() == Form.WISH ? Origin.WISH : Origin.MODEL, group, rule.text(), rule.file(), rule.line());
    }

    List<Sentence<G>> sentences(List<Phrase> phrases) {
        return phrases.stream()
                .map(phrase -> sentence(
                        phrase,
                        phrase.members().stream()
                                .map(member -> sentence(member, List.of()))
                                .toList()))
                .toList();
    }

    private Sentence<G> sentence(Phrase phrase, List<Sentence<G>> members) {
        return new Sentence<>(
                phrase.number(),
                phrase.depth(),
                kind(phrase.isContradiction(), phrase.opensCase()),
                phrase.claim(),
                phrase.label(),
                phrase.words(),
                phrase.place(),
                phrase.from(),
                rules(phrase.rules()),
                members);
    }

    static Kind kind(boolean isContradiction, boolean opensCase) {
        return isContradiction ? Kind.CONTRADICTION : opensCase ? Kind.CASE : Kind.VALUE;
    }
}

package org.muster.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.formula.rules.FeatureTree;
import org.muster.reason.SignedTerm;
import org.muster.reason.Unknowns;
import org.muster.reason.WrittenRule;
import org.muster.reason.WrittenRule.Form;
import org.muster.tuning.ExplainerTuning;

/** Says rules in plain words. What a person wrote keeps their own words, and what a program wrote gets some. */
public final class RuleWording {
    /** How programs write sums: with a plus in front, a weight of 1, or a sign that sticks to its weight. */
    private static final Pattern GENERATED =
            Pattern.compile("^\\+|(^|[-+]\\s*)1[ *]+[^-+<>=\\s]|\\s[-+]\\d+[ *]+[^-+<>=\\s]");

    final Unknowns unknowns;
    private final Optional<TreeWording> tree;

    public RuleWording(Unknowns unknowns, Optional<FeatureTree> tree) {
        this.unknowns = unknowns;
        this.tree = tree.map(given -> new TreeWording(given, unknowns));
    }

    /** Rules with no reasoning between them, such as those of a repair. */
    public List<Phrase> list(List<WrittenRule> rules) {
        List<Phrase> phrases = new ArrayList<>();
        for (List<WrittenRule> alike : Folding.ofRules(rules, unknowns)) {
            List<Phrase> members = alike.stream()
                    .map(rule -> Phrase.of(0, "", of(rule, null), List.of(rule), List.of()))
                    .toList();
            phrases.add(alike.size() == 1 ? members.get(0) : Phrase.of(0, "", ofAlike(alike, null), alike, members));
        }
        return phrases;
    }

    /**
     * One rule.
     *
     * @param chosen the variables that are true where the rule is seen to be violated, if it is put to one use
     */
    String of(WrittenRule rule, @Nullable Set<Term> chosen) {
        return switch (rule.form()) {
            case CLAUSES -> clauses(rule.term());
            case TREE ->
                tree.flatMap(wording -> wording.of(rule.term(), chosen)).orElseGet(() -> written(rule));
            case CONSTRAINT -> written(rule);
            case WISH -> "you asked for " + written(rule);
            case DENIAL -> "we supposed " + opposite(rule);
        };
    }

    /** Several rules of one shape, by the example of the first. */
    String ofAlike(List<WrittenRule> rules, @Nullable Set<Term> chosen) {
        if (rules.get(0).form() != Form.WISH) return rules.size() + " rules like: " + of(rules.get(0), chosen);
        return "you asked for "
                + Abridged.list(rules.stream().map(this::written).toList(), "and");
    }

    /** A sum that goes by a name, such as an objective, is also spelled out, or no step on it could be followed. */
    private String written(WrittenRule rule) {
        Term term = rule.term();
        String text = withoutLabel(rule);
        boolean isGuarded = term.kind() == Kind.IMPLIES;
        SignedTerm sum = SignedTerm.of(isGuarded ? term.operands().get(1) : term, true);
        if (!sum.term().isSum() || rule.form() == Form.TREE) return Abridged.text(text);
        String spelled = (isGuarded ? guard(term.operands().get(0)) + " => " : "") + SumText.cut(sum, unknowns);
        if (text.length() > ExplainerTuning.LONGEST_LIST
                || GENERATED.matcher(text).find()) return spelled;
        boolean namesAll =
                unknowns.in(sum.term()).stream().allMatch(variable -> text.contains(unknowns.name(variable)));
        return namesAll ? text : text + ", that is " + spelled;
    }

    private String guard(Term condition) {
        String text = Abridged.text(unknowns.print(condition));
        return condition.kind() == Kind.IMPLIES || condition.kind() == Kind.IFF ? "(" + text + ")" : text;
    }

    private static String withoutLabel(WrittenRule rule) {
        for (String label : List.of("@" + rule.label() + " ", rule.label() + ": ")) {
            if (!rule.label().isEmpty() && rule.text().startsWith(label))
                return rule.text().substring(label.length());
        }
        return rule.text();
    }

    private String clauses(Term term) {
        List<Term> clauses = term.kind() == Kind.AND ? term.operands() : List.of(term);
        if (clauses.size() <= 2)
            return clauses.isEmpty()
                    ? "true"
                    : String.join("; ", clauses.stream().map(this::clause).toList());
        return clause(clauses.get(0)) + "; and " + (clauses.size() - 1) + " more clauses";
    }

    private String clause(Term clause) {
        List<SignedTerm> literals =
                SignedTerm.of(clause, true).disjuncts().stream().distinct().toList();
        List<String> conditions = names(literals, false);
        String choices = Abridged.list(names(literals, true), "or");
        String all = Abridged.list(conditions, "and");
        if (conditions.isEmpty()) return literals.isEmpty() ? "false" : choices + " must hold";
        if (!choices.isEmpty()) return all + (conditions.size() == 1 ? " needs " : " together need ") + choices;
        return all
                + (conditions.size() == 1
                        ? " is ruled out"
                        : conditions.size() == 2 ? " exclude each other" : " cannot all hold");
    }

    private List<String> names(List<SignedTerm> literals, boolean sign) {
        return literals.stream()
                .filter(literal -> literal.positive() == sign)
                .map(literal -> unknowns.print(literal.term()))
                .toList();
    }

    /** What a denial supposes, said directly where that is a few literals or a comparison. */
    private String opposite(WrittenRule denial) {
        List<SignedTerm> parts = SignedTerm.of(denial.term(), true).conjuncts();
        if (!parts.isEmpty() && parts.stream().allMatch(SignedTerm::isLiteral)) {
            String present = Abridged.list(names(parts, true), "and");
            List<String> absent = names(parts, false);
            if (absent.isEmpty()) return present;
            if (!present.isEmpty()) return present + " without " + Abridged.list(absent, "or");
            return absent.size() == 1 ? "not " + absent.get(0) : "none of " + Abridged.list(absent, "and");
        }
        SignedTerm whole = SignedTerm.of(denial.term(), true);
        if (whole.term().isSum()) return SumText.cut(whole, unknowns);
        return "the opposite of " + Abridged.text(denial.text());
    }
}

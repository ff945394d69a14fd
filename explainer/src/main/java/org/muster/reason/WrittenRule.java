package org.muster.reason;

import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.RuleSet;

/**
 * A rule that takes part in a reason.
 *
 * @param number its place among the model's rules and then the wishes, or {@link #DENIAL}
 * @param term what must hold, which for a denial is the negation of the claim
 * @param label empty if it has none
 * @param text as the user wrote it; for a denial, that of the claim
 * @param file the path of an imported file, otherwise empty
 * @param line 0 if it comes from no file
 */
public record WrittenRule(int number, Form form, Term term, String label, String text, String file, long line) {
    public static final int DENIAL = -1;

    /** How it came about, which decides how it is put into words. */
    public enum Form {
        /** Signed numbers, and no text of the user's. */
        CLAUSES,
        /** A line of a feature tree. */
        TREE,
        CONSTRAINT,
        WISH,
        DENIAL
    }

    public static WrittenRule of(RuleSet rules, int rule, String label) {
        return new WrittenRule(
                rule, form(rules, rule), rules.term(rule), label, rules.text(rule), rules.file(rule), rules.line(rule));
    }

    private static Form form(RuleSet rules, int rule) {
        if (rules.isWish(rule)) return Form.WISH;
        if (rules.statement(rule).isEmpty()) return Form.CLAUSES;
        return rules.isConstraint(rule) ? Form.CONSTRAINT : Form.TREE;
    }

    public static WrittenRule denying(Term claim, String text) {
        return new WrittenRule(DENIAL, Form.DENIAL, Term.not(claim), "", text, "", 0);
    }

    // Written out, as linking the generated methods would slow each start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WrittenRule that && number == that.number && term.equals(that.term);
    }

    @Override
    public int hashCode() {
        return number;
    }
}

package org.muster.audit;

import java.util.List;
import org.muster.formula.expression.Term;
import org.muster.formula.rules.RuleSet;

/**
 * A finding of the audit.
 *
 * @param subject the user's number of the feature, or the number of the redundant rule; 0 for a void model
 * @param reason a MUS of the groups with the denial of the claim
 */
@SuppressWarnings("ArrayRecordComponent") // Faults are never compared.
public record Fault(Kind kind, int subject, int[] reason) {
    /** The API's {@code Finding.Kind} says what each means. */
    public enum Kind {
        VOID,
        DEAD,
        FALSE_OPTIONAL,
        REDUNDANT
    }

    /** What the model implies, and should not. */
    public Term claim(RuleSet rules) {
        return switch (kind) {
            case VOID -> Term.FALSE;
            case DEAD -> Term.literal(-subject);
            case FALSE_OPTIONAL ->
                Term.of(
                        Term.Kind.IMPLIES,
                        List.of(Term.literal(rules.tree().orElseThrow().parent(subject)), Term.literal(subject)));
            case REDUNDANT -> rules.term(subject);
        };
    }

    public boolean isOfFeature() {
        return kind == Kind.DEAD || kind == Kind.FALSE_OPTIONAL;
    }
}

package org.muster.prepared;

import org.muster.formula.expression.Term;

/**
 * A finding of the audit.
 *
 * @param subject the user's number of the feature, or the number of the redundant rule; 0 for a void model
 * @param claim what the model implies and should not
 * @param reason a MUS of the groups with the denial of the claim
 */
@SuppressWarnings("ArrayRecordComponent") // Faults are never compared.
public record Fault(Kind kind, int subject, Term claim, int[] reason) {
    /** The API's {@code Finding.Kind} has the same names, and says what each means. */
    public enum Kind {
        VOID,
        DEAD,
        FALSE_OPTIONAL,
        REDUNDANT
    }
}

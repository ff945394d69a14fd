package org.muster.formula.rules;

/** The part that a rule plays in a question. */
public enum Role {
    /** It is a group, and may be blamed. */
    SOFT,
    HARD,
    /** It was left out, or merged into an equal rule. */
    ABSENT
}

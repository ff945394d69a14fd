package org.muster.reason;

import org.muster.formula.expression.Term;

/**
 * Something with a value in a range: a whole number, or else a variable or a compound operand of a sum, which count as 0
 * or 1. Told apart by identity.
 */
public final class Unknown {
    /** From 0, in the order in which {@link Unknowns} met them. */
    public final int index;

    public final Term term;
    public final Interval declared;

    Unknown(int index, Term term, long least, long most) {
        this.index = index;
        this.term = term;
        declared = new Interval(this, least, most);
    }

    public boolean isNumber() {
        return term.kind() == Term.Kind.INTEGER;
    }

    public boolean isCompound() {
        return !isNumber() && term.kind() != Term.Kind.VARIABLE;
    }

    public Interval atLeast(long value) {
        return new Interval(this, value, declared.most());
    }

    public Interval atMost(long value) {
        return new Interval(this, declared.least(), value);
    }

    public Interval is(boolean truth) {
        return truth ? atLeast(1) : atMost(0);
    }
}

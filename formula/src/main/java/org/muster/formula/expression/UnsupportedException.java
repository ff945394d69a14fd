package org.muster.formula.expression;

/** What is well written but beyond Muster, such as a product of variables. A reader may be asked to skip such a rule. */
public final class UnsupportedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public UnsupportedException(String cause) {
        super(cause);
    }
}

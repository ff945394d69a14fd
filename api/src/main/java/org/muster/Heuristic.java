package org.muster;

/** A constraint that the ASP program may carry. Each cuts cores that are not minimal, and never a MUS. */
public enum Heuristic {
    /** H1: no clause that an autarky satisfies. */
    LEAN_KERNEL,
    /** H2: proven bounds on the size. */
    SIZE_BOUNDS,
    /** H3: all groups from one component. */
    ONE_COMPONENT,
    /** H4: a member of each known correction set. */
    HIT_CORRECTION_SETS,
    /** H5: no pure literal. */
    COVER_LITERALS;

    /** Its number in the paper. */
    @SuppressWarnings("EnumOrdinal") // The constants stand in the paper's order.
    public int number() {
        return ordinal() + 1;
    }
}

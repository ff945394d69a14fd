package org.muster;

/** What {@link Muster#verify} says of a set of groups. */
public enum Verdict {
    MUS,
    SATISFIABLE,
    /** Unsatisfiable, but so is a proper subset. */
    NOT_MINIMAL,
    /** The check was cut short. */
    UNKNOWN
}

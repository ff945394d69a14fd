package org.muster;

/** A way to write an ASP program. */
public enum Syntax {
    /** Readable rules in the language of clingo. */
    TEXT,
    /** Version 1 of the format that gringo writes. */
    ASPIF
}

package org.muster.encoder;

/** The tuned numbers of this module. None loses a MUS. Work is in the units of a {@code Meter}. */
final class EncoderTuning {
    /** The work of each searching heuristic, some hundredths of a second. More prunes more, and delays the first MUS. */
    static final long HEURISTIC_BUDGET = 4_000_000;

    /** Each bound of H2 gets this fraction of that. Less gives tighter bounds, which seldom prune more. */
    static final int BOUND_DIVISOR = 8;

    /** The MCSes for H2 and H4. More spare the first checks, and are clauses that every later step must watch. */
    static final int MOST_CORRECTION_SETS = 200;

    private EncoderTuning() {}
}

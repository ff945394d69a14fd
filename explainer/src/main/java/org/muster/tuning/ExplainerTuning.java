package org.muster.tuning;

/**
 * The tuned numbers of this module. None changes whether an answer is right. Work is in the units of the meter, and the
 * size of rules is their number of clauses and literals.
 */
public final class ExplainerTuning {
    private ExplainerTuning() {}

    // The prover

    /**
     * The search near the baseline gets one more quantum for each so much size, which comes to a few passes over the
     * rules. Less spares more calls of the fallback, and wastes more on the questions that need it.
     */
    public static final int SIZE_PER_QUANTUM = 25_000;

    /** The fallback's work between two looks at the stop signal. Less stops sooner, and pauses the search more often. */
    public static final long FALLBACK_SLICE = 1 << 20;

    /**
     * The fallback is replaced once it holds this many times the size of the rules in force. More keeps what it learned
     * for longer, and carries more rules of past questions.
     */
    public static final int FALLBACK_GROWTH = 2;

    // Prepared models

    /** What it costs to start an extractor, as a size of rules. More shrinks larger cores on the kept prover instead. */
    public static final int START_OF_EXTRACTOR = 2000;

    /**
     * The work for each unit of a hard model's size that may go into listing the conflicts of its wishes. More spares
     * more snapshots the model's clauses, and wastes more where the conflicts are many.
     */
    public static final int PROJECTION_WORK_PER_SIZE = 20;
}
